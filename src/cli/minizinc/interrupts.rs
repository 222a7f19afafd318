//! Ties MiniZinc's life to mzty's on Windows, which has no signals.
//!
//! A caller stops a solve through a pipe that is named after the process that it started, so mzty
//! serves that pipe and passes the request on to MiniZinc's. Windows ends all the processes of a
//! *job* when its handle closes, as it does even if mzty is killed.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::ExitStatusExt;
use std::path::Path;
use std::process::{self, Child, Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{mem, thread};

use interprocess::os::windows::named_pipe::{PipeListenerOptions, PipeMode, pipe_mode};
use win32job::{ExtendedLimitInfo, Job};

/// The exit status of a program that Ctrl+C has ended.
const INTERRUPTED: u32 = 0xC000_013A;

static STAGE: Mutex<Stage> = Mutex::new(Stage::Checking);

enum Stage {
    Checking,
    Running {
        id: u32,
        _job: Job,
    },
    Killed,
    /// MiniZinc has ended, or could not be put in a job.
    OutOfReach,
}

/// Holds a running MiniZinc.
pub(super) struct Tether;

/// Serves the pipe from now on. A run is worth making even where that fails.
pub(super) fn listen() {
    let options = PipeListenerOptions::new().path(pipe_of(process::id())).mode(PipeMode::Messages);
    let Ok(listener) = options.create_recv_only::<pipe_mode::Bytes>() else { return };
    thread::spawn(move || {
        while let Ok(mut caller) = listener.accept() {
            // The IDE sends an empty message, and Python only closes the pipe.
            let _ = caller.read(&mut [0]);
            stop();
        }
    });
}

fn stop() {
    let mut stage = stage();
    match *stage {
        Stage::Checking => process::exit(INTERRUPTED.cast_signed()),
        // One that does not listen would run on for ever.
        Stage::Running { id, .. } if ask_to_stop(id).is_err() => *stage = Stage::Killed,
        _ => {}
    }
}

fn ask_to_stop(id: u32) -> io::Result<()> {
    // Closing the pipe asks as well, so the message may fail.
    let _ = File::options().write(true).open(pipe_of(id))?.write(&[]);
    Ok(())
}

fn pipe_of(id: u32) -> String {
    format!(r"\\.\pipe\minizinc-{id}")
}

/// Starts MiniZinc. Nothing can remove its `_folder` if mzty is killed: the IDE kills a guard too.
pub(super) fn spawn(command: &mut Command, _folder: Option<&Path>) -> io::Result<(Child, Tether)> {
    // Ctrl+C reaches all who share the console, and MiniZinc itself sends it to stop a solver.
    let _ = ctrlc::set_handler(|| {});
    // This job holds what MiniZinc starts before it is in its own. It closes as mzty ends.
    mem::forget(job_with(win32job::utils::get_current_process()));
    let mut stage = stage();
    let child = command.spawn()?;
    let job = job_with(child.as_raw_handle() as isize);
    *stage = job.map_or(Stage::OutOfReach, |job| Stage::Running { id: child.id(), _job: job });
    Ok((child, Tether))
}

impl Tether {
    /// Waits for MiniZinc, and ends what it has left behind.
    pub(super) fn wait(self, child: &mut Child) -> io::Result<ExitStatus> {
        let status = child.wait();
        match mem::replace(&mut *stage(), Stage::OutOfReach) {
            // A process that ends with its job seems to have succeeded.
            Stage::Killed => Ok(ExitStatus::from_raw(INTERRUPTED)),
            _ => status,
        }
    }
}

fn job_with(process: isize) -> Option<Job> {
    let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close());
    job.ok().filter(|job| job.assign_process(process).is_ok())
}

fn stage() -> MutexGuard<'static, Stage> {
    STAGE.lock().unwrap_or_else(PoisonError::into_inner)
}
