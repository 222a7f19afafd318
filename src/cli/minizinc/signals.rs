//! Ties MiniZinc's life to mzty's.
//!
//! MiniZinc gets a process group of its own, so that a signal reaches it once, whether it was sent
//! to mzty or to mzty's group. But only the foreground group may read a terminal, so where that is
//! standard input, MiniZinc stays in mzty's group and gets the terminal's signals directly.
//!
//! A process that is killed can do nothing more, so a second one, the *guard*, waits for its pipe
//! from mzty to close, and then ends MiniZinc and removes the files.

use std::ffi::OsStr;
use std::io::{self, IsTerminal, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fs, thread};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use signal_hook::consts::{SIGCONT, SIGINT, SIGTERM, SIGTSTP};
use signal_hook::iterator::SignalsInfo;
#[cfg(not(target_os = "macos"))]
use signal_hook::iterator::exfiltrator::WithOrigin;
#[cfg(target_os = "macos")]
use signal_hook::iterator::exfiltrator::WithRawSiginfo as WithOrigin;
use signal_hook::low_level::emulate_default_handler;

use super::mirror;

/// The one argument with which mzty starts itself as the guard.
pub(super) const GUARD_FLAG: &str = "--internal-guard";

/// Holds a running MiniZinc.
pub(super) struct Tether {
    target: Target,
    has_ended: Arc<AtomicBool>,
    guard: Option<Child>,
}

/// MiniZinc's process id, or the negative of it where it leads a group, as `kill` has it.
#[derive(Clone, Copy)]
struct Target(i32);

impl Target {
    fn is_group(self) -> bool {
        self.0 < 0
    }

    fn send(self, signal: Signal) {
        let id = self.0.checked_abs().filter(|&id| id > 1).and_then(Pid::from_raw);
        let send = if self.is_group() { kill_process_group } else { kill_process };
        let _ = id.map(|id| send(id, signal));
    }

    /// Not `SIGKILL`: MiniZinc keeps its solver in yet another group, and has to end that itself.
    fn end(self) {
        self.send(Signal::TERM);
        self.send(Signal::CONT);
    }
}

/// Starts MiniZinc, which reads the files in `folder`.
pub(super) fn spawn(command: &mut Command, folder: Option<&Path>) -> io::Result<(Child, Tether)> {
    // `SIGHUP` is left to the guard, as a handler for it would undo `nohup`.
    let mut signals = SignalsInfo::<WithOrigin>::new([SIGINT, SIGTERM, SIGTSTP, SIGCONT])?;
    // A run is worth making even where mzty cannot start itself.
    let mut guard = start_guard().ok();
    let shares_group = io::stdin().is_terminal();
    let child = if shares_group { command } else { command.process_group(0) }.spawn()?;
    let id = Pid::from_child(&child).as_raw_pid();
    let target = Target(if shares_group { id } else { -id });
    if let Some(pipe) = guard.as_mut().and_then(|guard| guard.stdin.as_mut()) {
        let folder = folder.map(|folder| folder.as_os_str().as_bytes()).unwrap_or_default();
        let _ = pipe.write_all(&[&target.0.to_ne_bytes(), folder].concat());
    }
    let has_ended = Arc::new(AtomicBool::new(false));
    let tether = Tether { target, has_ended: has_ended.clone(), guard };
    thread::spawn(move || {
        for origin in signals.forever() {
            #[cfg(not(target_os = "macos"))]
            let (number, has_sender) = (origin.signal, origin.process.is_some());
            #[cfg(target_os = "macos")]
            let (number, has_sender) = (origin.si_signo, origin.si_pid != 0);
            let has_ended = has_ended.load(Ordering::SeqCst);
            // No process sends the terminal's signals.
            let has_arrived = shares_group && !has_sender;
            match Signal::from_named_raw(number) {
                Some(signal) if !has_ended && !has_arrived => target.send(signal),
                _ => {}
            }
            if has_ended && !has_arrived || number == SIGTSTP {
                let _ = emulate_default_handler(number);
            }
        }
    });
    Ok((child, tether))
}

impl Tether {
    /// Waits for MiniZinc, ends what it has left behind, and dismisses the guard.
    pub(super) fn wait(self, child: &mut Child) -> io::Result<ExitStatus> {
        let status = child.wait();
        self.has_ended.store(true, Ordering::SeqCst);
        // The id of a process that has ended may be another's by now.
        if self.target.is_group() {
            self.target.end();
        }
        if let Some(mut guard) = self.guard {
            let _ = guard.kill();
            let _ = guard.wait();
        }
        status
    }
}

fn start_guard() -> io::Result<Child> {
    let mut command = Command::new(env::current_exe()?);
    command.arg(GUARD_FLAG).process_group(0);
    command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()
}

/// The guard's whole life. Its input is the [`Target`], and then the folder, if there is one.
pub(super) fn keep_guard() {
    let mut orders = Vec::new();
    let _ = io::stdin().read_to_end(&mut orders);
    let Some((target, folder)) = orders.split_first_chunk() else { return };
    let is_mirror = |name: &OsStr| name.as_bytes().starts_with(mirror::PREFIX.as_bytes());
    let path = Path::new(OsStr::from_bytes(folder));
    if folder.is_empty() || path.file_name().is_some_and(is_mirror) {
        Target(i32::from_ne_bytes(*target)).end();
        let _ = fs::remove_dir_all(path);
    }
}
