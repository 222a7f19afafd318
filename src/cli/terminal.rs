//! Standard output, standard error and the exit status.

use std::io::{self, Write};
use std::process::ExitCode;

use anstream::{AutoStream, ColorChoice};

use crate::program::LoadError;
use crate::project::ProjectError;
use crate::report::{self, Diagnostic, Format, printable};
use crate::source::Sources;

/// How a command that could run came out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Success,
    /// The input has errors, or the answer is no.
    Rejected,
}

impl Status {
    pub(super) fn of(is_success: bool) -> Status {
        if is_success { Status::Success } else { Status::Rejected }
    }
}

/// Why a command could not run.
pub(super) enum Failure {
    /// Also a request for the help or the version.
    Usage(clap::Error),
    Message(String),
}

impl Failure {
    pub(super) fn unknown_code(code: &str) -> Failure {
        Failure::Message(report::unknown_code(code))
    }
}

impl From<LoadError> for Failure {
    fn from(error: LoadError) -> Failure {
        Failure::Message(error.to_string())
    }
}

impl From<ProjectError> for Failure {
    fn from(error: ProjectError) -> Failure {
        Failure::Message(error.to_string())
    }
}

pub(super) fn exit_code(outcome: Result<Status, Failure>) -> ExitCode {
    match outcome {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::Rejected) => ExitCode::from(1),
        Err(Failure::Usage(error)) if !error.use_stderr() => {
            let _ = error.print();
            ExitCode::SUCCESS
        }
        Err(Failure::Usage(error)) => {
            // The message quotes arguments, which may be the names of files.
            error.render().to_string().lines().for_each(remark);
            ExitCode::from(2)
        }
        Err(Failure::Message(message)) => {
            remark(&format!("error: {message}"));
            ExitCode::from(2)
        }
    }
}

/// Writes a line to standard error. If that is closed, nobody is left to tell.
pub(super) fn remark(line: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

pub(super) fn warn(message: String) {
    remark(&format!("warning: {message}"));
}

#[derive(Clone, Copy)]
pub(super) struct Terminal {
    /// `Auto` follows the terminal and `NO_COLOR`.
    choice: ColorChoice,
}

impl Terminal {
    pub(super) fn new(choice: clap::ColorChoice) -> Terminal {
        let choice = match choice {
            clap::ColorChoice::Auto => ColorChoice::Auto,
            clap::ColorChoice::Always => ColorChoice::Always,
            clap::ColorChoice::Never => ColorChoice::Never,
        };
        Terminal { choice }
    }

    pub(super) fn plain() -> Terminal {
        Terminal { choice: ColorChoice::Never }
    }

    pub(super) fn has_colour(self) -> bool {
        AutoStream::new(io::stdout(), self.choice).current_choice() != ColorChoice::Never
    }

    /// Writes to standard output, and tells whether the reader is still there.
    /// One that has left, as `head` does, is no failure.
    pub(super) fn print(self, text: &str) -> Result<bool, Failure> {
        Terminal::write(AutoStream::new(io::stdout().lock(), self.choice), text.as_bytes())
    }

    /// As [`Terminal::print`], for what must arrive byte for byte.
    pub(super) fn print_bytes(self, bytes: &[u8]) -> Result<bool, Failure> {
        Terminal::write(io::stdout().lock(), bytes)
    }

    fn write(mut stdout: impl Write, bytes: &[u8]) -> Result<bool, Failure> {
        match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Failure::Message(format!("cannot write the output: {error}")))
            }
            written => Ok(written.is_ok()),
        }
    }

    /// Writes to standard error, where standard output is kept for an answer.
    pub(super) fn print_aside(self, text: &str) {
        let _ = AutoStream::new(io::stderr().lock(), self.choice).write_all(text.as_bytes());
    }

    /// Writes diagnostics to standard error.
    pub(super) fn complain(self, diagnostics: &[Diagnostic], sources: &Sources) {
        for diagnostic in diagnostics {
            self.print_aside(&report::render(diagnostic, sources, Format::Human, true));
        }
    }
}
