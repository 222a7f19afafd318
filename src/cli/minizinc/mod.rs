//! mzty in place of `minizinc`: its checking flags, its output and its exit status.

mod flags;
mod invocation;

use std::ffi::{OsStr, OsString};
use std::path::Path;

use self::invocation::Invocation;
use super::terminal::{Failure, Status, Terminal, remark};
use crate::diagnostics::Severity;
use crate::query::Snapshot;
use crate::report::{self, minizinc};

/// What `mzty --help` says of this mode.
pub(super) const HELP: &str = "\
With no command, mzty takes the checking flags of `minizinc`:
  -e, --model-check-only      Check a model, which needs no data
      --instance-check-only   Check a model and all its data
      --model-interface-only  Print its inputs and outputs as JSON
      --model-types-only      Print the types of its variables as JSON
and with them --json-stream, -d, -D, -I, -G, --stdlib-dir, -Werror,
--allow-multiple-assignments and `-` for standard input.";

/// Whether a first argument that names no command is meant for `minizinc`.
/// Any other word is more likely a command with a slip in it.
pub(super) fn starts_invocation(argument: &OsStr) -> bool {
    let path = Path::new(argument);
    match argument.to_str() {
        Some("-h" | "--help" | "-V" | "--version") => false,
        Some(flag) if flag.starts_with('-') => true,
        _ => path.extension().is_some() || path.is_file(),
    }
}

/// `minizinc` has one status for every failure, so bad usage is [`Status::Rejected`] too.
/// `command` describes mzty's own command line, for `--help` and `--version`.
pub(super) fn run(
    arguments: Vec<OsString>,
    command: fn() -> clap::Command,
) -> Result<Status, Failure> {
    let mut invocation = Invocation::default();
    // Looked for first, so that a mistake in an earlier argument is reported as JSON too.
    invocation.streams_json = arguments.iter().any(|argument| argument == "--json-stream");
    match invocation.read(arguments).and_then(|()| answer(&invocation, command)) {
        Err(Failure::Message(message)) if invocation.streams_json => {
            Terminal::plain().print(&minizinc::failure(&message))?;
        }
        Err(Failure::Message(message)) => remark(&format!("Error: {message}")),
        outcome => return outcome,
    }
    Ok(Status::Rejected)
}

fn answer(invocation: &Invocation, command: fn() -> clap::Command) -> Result<Status, Failure> {
    if let Some(reply) = invocation.reply {
        Terminal::plain().print(&reply(&mut command()))?;
        return Ok(Status::Success);
    }
    let snapshot = Snapshot::of_types(&invocation.request()?)?;
    let is_accepted = snapshot.checked.findings.errors == 0;
    let mut output = String::new();
    if is_accepted && invocation.wants_interface {
        output += &minizinc::model_interface(&snapshot);
    }
    if is_accepted && invocation.wants_types {
        output += &minizinc::model_types(&snapshot);
    }
    for diagnostic in report::diagnostics(&snapshot) {
        let is_hidden = invocation.hides_warnings && diagnostic.severity == Severity::Warning;
        let message =
            minizinc::Message::new(&snapshot, &diagnostic, invocation.warnings_are_errors);
        match message.filter(|_| !is_hidden) {
            Some(message) if invocation.streams_json => output += &message.json(),
            Some(message) => message.lines().iter().for_each(|line| remark(line)),
            None => {}
        }
    }
    Terminal::plain().print(&output)?;
    // The process is about to end, which frees everything at once.
    std::mem::forget(snapshot);
    // When `minizinc` only checks, `-Werror` changes what it prints and not its status.
    Ok(Status::of(is_accepted))
}
