//! Ties MiniZinc's life to mzty's.
//!
//! MiniZinc gets a process group of its own, so that a signal reaches it once, whether it was sent
//! to mzty or to mzty's group. A process that is killed can do nothing more, so a second one, the
//! *guard*, waits for its pipe from mzty to close, and then ends MiniZinc and removes the files.

use std::ffi::OsStr;
use std::io::{self, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fs, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGCONT, SIGINT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::mirror;

/// The one argument with which mzty starts itself as the guard.
pub(super) const GUARD_FLAG: &str = "--internal-guard";

/// Holds a running MiniZinc.
pub(super) struct Tether {
    group: Pid,
    has_ended: Arc<AtomicBool>,
    guard: Option<Child>,
}

/// Starts MiniZinc, which reads the files in `folder`.
pub(super) fn spawn(command: &mut Command, folder: &Path) -> io::Result<(Child, Tether)> {
    // `SIGHUP` is left to the guard, as a handler for it would undo `nohup`.
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGTSTP, SIGCONT])?;
    // A run is worth making even where mzty cannot start itself.
    let mut guard = start_guard().ok();
    let child = command.process_group(0).spawn()?;
    let group = Pid::from_child(&child);
    if let Some(pipe) = guard.as_mut().and_then(|guard| guard.stdin.as_mut()) {
        let _ =
            pipe.write_all(&[&child.id().to_ne_bytes(), folder.as_os_str().as_bytes()].concat());
    }
    let has_ended = Arc::new(AtomicBool::new(false));
    let tether = Tether { group, has_ended: has_ended.clone(), guard };
    thread::spawn(move || {
        for number in signals.forever() {
            let has_ended = has_ended.load(Ordering::SeqCst);
            if let Some(signal) = Signal::from_named_raw(number).filter(|_| !has_ended) {
                let _ = kill_process_group(group, signal);
            }
            if has_ended || number == SIGTSTP {
                let _ = emulate_default_handler(number);
            }
        }
    });
    Ok((child, tether))
}

impl Tether {
    /// Once MiniZinc has ended, ends what it has left behind, and dismisses the guard.
    pub(super) fn release(self) {
        self.has_ended.store(true, Ordering::SeqCst);
        end(self.group);
        if let Some(mut guard) = self.guard {
            let _ = guard.kill();
            let _ = guard.wait();
        }
    }
}

fn start_guard() -> io::Result<Child> {
    let mut command = Command::new(env::current_exe()?);
    command.arg(GUARD_FLAG).process_group(0);
    command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()
}

/// The guard's whole life. Its input is MiniZinc's process id, and then the folder.
pub(super) fn keep_guard() {
    let mut orders = Vec::new();
    let _ = io::stdin().read_to_end(&mut orders);
    let Some((id, folder)) = orders.split_first_chunk() else { return };
    let folder = Path::new(OsStr::from_bytes(folder));
    let name = folder.file_name().unwrap_or_default();
    let id = i32::from_ne_bytes(*id);
    if id > 1 && name.as_bytes().starts_with(mirror::PREFIX.as_bytes()) {
        Pid::from_raw(id).into_iter().for_each(end);
        let _ = fs::remove_dir_all(folder);
    }
}

/// Not `SIGKILL`: MiniZinc keeps its solver in yet another group, and has to end that itself.
fn end(group: Pid) {
    let _ = kill_process_group(group, Signal::TERM);
    let _ = kill_process_group(group, Signal::CONT);
}
