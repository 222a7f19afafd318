//! Runs MiniZinc so that the caller cannot tell that mzty stands between them.
//!
//! These functions end this process as MiniZinc ends. They return only why it could not start.

use std::io::{self, Write};
use std::process::{self, Command, ExitStatus, Stdio};
use std::thread;

use super::held::Held;
#[cfg(windows)]
use super::interrupts::spawn;
use super::mirror::Mirror;
use super::relay::relay;
#[cfg(unix)]
use super::signals::spawn;
use crate::cli::terminal::Failure;

/// Becomes MiniZinc, where the system can do that.
pub(super) fn replace_with(mut command: Command) -> Failure {
    #[cfg(unix)]
    let error = std::os::unix::process::CommandExt::exec(&mut command);
    #[cfg(windows)]
    let error = match spawn(&mut command, None).and_then(|(mut it, tether)| tether.wait(&mut it)) {
        Ok(status) => end_as(status),
        Err(error) => error,
    };
    cannot_run(&command, &error)
}

/// Runs MiniZinc on the files of `mirror`, and removes them afterwards. The errors that are `held`
/// come out if it fails.
pub(super) fn supervise(
    mut command: Command,
    mirror: Option<Mirror>,
    mut held: Held,
    streams_json: bool,
) -> Failure {
    let outcome = run_to_end(&mut command, mirror.as_ref(), &mut held, streams_json);
    drop(mirror);
    match outcome {
        Ok(status) => {
            held.finish(status);
            end_as(status)
        }
        Err(error) => cannot_run(&command, &error),
    }
}

fn run_to_end(
    command: &mut Command,
    mirror: Option<&Mirror>,
    output: impl Write + Send,
    streams_json: bool,
) -> io::Result<ExitStatus> {
    let in_text = mirror.map(Mirror::renamings).unwrap_or_default();
    let in_json: Vec<_> = in_text.iter().map(|(old, new)| (escaped(old), escaped(new))).collect();
    let in_stdout = if streams_json { &in_json } else { &in_text };
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let (mut child, tether) = spawn(command, mirror.map(Mirror::folder))?;
    let stdout = child.stdout.take();
    let stderr = child.stderr.take();
    thread::scope(|scope| {
        // A reader that leaves closes MiniZinc's pipe in turn.
        scope.spawn(|| stdout.map(|pipe| relay(pipe, output, in_stdout)));
        scope.spawn(|| stderr.map(|pipe| relay(pipe, io::stderr(), &in_text)));
        tether.wait(&mut child)
    })
}

/// `text` as it stands inside a JSON string.
fn escaped(text: &str) -> String {
    let quoted = serde_json::Value::from(text).to_string();
    quoted[1..quoted.len() - 1].to_owned()
}

fn end_as(status: ExitStatus) -> ! {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    process::exit(status.code().unwrap_or(1))
}

fn cannot_run(command: &Command, error: &io::Error) -> Failure {
    Failure::Message(format!("cannot run {}: {error}", command.get_program().display()))
}
