//! mzty in place of `minizinc`, and in front of it: its flags, its output and its exit status.

mod flags;
mod front;
mod held;
#[cfg(windows)]
mod interrupts;
mod invocation;
mod mirror;
mod process;
mod real;
mod relay;
#[cfg(unix)]
mod signals;
mod verdict;

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;

use self::invocation::{Invocation, Question};
use self::real::MiniZinc;
use super::terminal::{Failure, Status, Terminal, remark};
use crate::diagnostics::Severity;
use crate::program::SolverSetup;
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, minizinc};

/// What `mzty --help` says of this mode.
pub(super) const HELP: &str = "\
With no command, mzty takes the checking flags of `minizinc`:
  -e, --model-check-only      Check a model, which needs no data
      --instance-check-only   Check a model and all its data
      --model-interface-only  Print its inputs and outputs as JSON
      --model-types-only      Print the types of its variables as JSON
and with them --json-stream, -d, -D, -I, -G, --stdlib-dir, -Werror,
--allow-multiple-assignments and `-` for standard input.

A command line that compiles or solves is checked, lowered if it needs it, and
handed to a real MiniZinc: MZTY_MINIZINC, or the next `minizinc` on the PATH.
On a plain model, MiniZinc has the last word.
  mzty --solver gecode plan.mzn week.dzn
MZTY_CHECK=off hands it on unchecked.";

/// Whether a command line that names no command, and starts with `first`, is meant for `minizinc`.
/// Any other word is more likely a command with a slip in it.
pub(super) fn starts_invocation(first: Option<&OsStr>) -> bool {
    let looks_meant = first.is_some_and(|first| match first.to_str() {
        Some("-h" | "--help" | "-V" | "--version") => false,
        Some(flag) if flag.starts_with('-') => true,
        _ => Path::new(first).extension().is_some() || Path::new(first).is_file(),
    });
    looks_meant || is_called_minizinc() && MiniZinc::find().is_some()
}

/// Whether this process was started through a link or a copy with MiniZinc's name.
fn is_called_minizinc() -> bool {
    let name = env::args_os().next().unwrap_or_default();
    let stem = Path::new(&name).file_stem().unwrap_or_default();
    stem == "minizinc" || cfg!(windows) && stem.eq_ignore_ascii_case("minizinc")
}

/// `minizinc` has one status for every failure, so bad usage is [`Status::Rejected`] too.
/// `command` describes mzty's own command line, for `--help` and `--version`.
pub(super) fn run(
    arguments: Vec<OsString>,
    command: fn() -> clap::Command,
) -> Result<Status, Failure> {
    #[cfg(unix)]
    if arguments == [signals::GUARD_FLAG] {
        signals::keep_guard();
        return Ok(Status::Success);
    }
    let mut invocation = Invocation::read(&arguments, &SolverSetup::default());
    let real = wants_real_minizinc(&invocation).then(MiniZinc::find).flatten();
    let outcome = match (real, invocation.refusal.take()) {
        (Some(real), _) => front::run(&invocation, &real),
        (None, Some(refusal)) => Err(refusal),
        (None, None) => answer(&invocation, command),
    };
    match outcome {
        Err(Failure::Message(message)) if invocation.streams_json => {
            Terminal::plain().print(&minizinc::failure(&message))?;
        }
        Err(Failure::Message(message)) => remark(&format!("Error: {message}")),
        outcome => return outcome,
    }
    Ok(Status::Rejected)
}

/// Under its own name, mzty's checks and its help do not depend on what is installed.
fn wants_real_minizinc(invocation: &Invocation) -> bool {
    let is_for_mzty = match invocation.question {
        Some(question) => question != Question::Solvers,
        None => invocation.only_checks(),
    };
    !is_for_mzty || invocation.has_foreign_flag || is_called_minizinc()
}

fn answer(invocation: &Invocation, command: fn() -> clap::Command) -> Result<Status, Failure> {
    let reply = match invocation.question {
        Some(Question::Help) => command().render_help().to_string(),
        Some(Question::Version) => command().render_long_version(),
        Some(Question::Solvers) => "[]\n".to_owned(),
        None => return conclude(invocation, Snapshot::of_types(&invocation.request()?)?),
    };
    Terminal::plain().print(&reply)?;
    Ok(Status::Success)
}

/// Answers the checking flags.
fn conclude(invocation: &Invocation, snapshot: Snapshot) -> Result<Status, Failure> {
    let is_accepted = snapshot.checked.findings.errors == 0;
    if is_accepted && invocation.wants_interface {
        Terminal::plain().print(&minizinc::model_interface(&snapshot))?;
    }
    if is_accepted && invocation.wants_types {
        Terminal::plain().print(&minizinc::model_types(&snapshot))?;
    }
    tell(invocation, &snapshot, &report::diagnostics(&snapshot))?;
    // The process is about to end, which frees everything at once.
    std::mem::forget(snapshot);
    // When `minizinc` only checks, `-Werror` changes what it prints and not its status.
    Ok(Status::of(is_accepted))
}

/// Prints diagnostics in MiniZinc's shapes.
fn tell(
    invocation: &Invocation,
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
) -> Result<(), Failure> {
    for diagnostic in diagnostics {
        let is_hidden = invocation.hides_warnings && diagnostic.severity == Severity::Warning;
        let message = minizinc::Message::new(snapshot, diagnostic, invocation.warnings_are_errors);
        match message.filter(|_| !is_hidden) {
            Some(message) if invocation.streams_json => {
                Terminal::plain().print(&message.json())?;
            }
            Some(message) => message.lines().iter().for_each(|line| remark(line)),
            None => {}
        }
    }
    Ok(())
}
