//! The command line.

mod check;
mod each;
mod fix;
mod listing;
mod lower;
mod merge;
mod minizinc;
mod options;
mod plan;
mod queries;
mod terminal;

use std::ffi::{OsStr, OsString};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use self::options::ModelOptions;
use self::terminal::{Failure, Status, Terminal};
use crate::lsp;
use crate::program::Request;
use crate::query::Snapshot;
use crate::report::spelling;
use crate::settings::limits;

/// The callers of `minizinc` look for a number after the word `version`, to tell what they may ask.
const LONG_VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), " (checks MiniZinc version 2.10.0)");

/// A type-inst checker and overload resolver for MiniZinc
#[derive(Parser)]
#[command(name = "mzty", version, long_version = LONG_VERSION, arg_required_else_help = true)]
#[command(after_help = minizinc::HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check a model with its data, or each model in a folder
    Check(check::Check),
    /// Turn a model of the extended dialect into plain MiniZinc
    Lower(lower::Lower),
    /// Print the types of expressions, or the type at a place in a file
    Type(queries::Type),
    /// Print each declaration of a model, with its holes filled
    Types(queries::Types),
    /// Print the values of expressions
    Eval(queries::Eval),
    /// Print the overload that a call gets
    Resolve(queries::Resolve),
    /// List the overloads of a name
    Overloads(queries::Overloads),
    /// Tell whether one type is a subtype of another, and why
    Subtype(queries::Subtype),
    /// Print the most specific common supertype
    Join(queries::Join),
    /// Explain a diagnostic code, or list them all
    Explain(queries::Explain),
    /// Run a language server on standard input and output
    Lsp {
        /// Accepted for the editors that always pass it
        #[arg(long, hide = true)]
        stdio: bool,
        /// Accepted likewise. The server ends with its input, so it need not watch the editor
        #[arg(long = "clientProcessId", value_name = "PID", hide = true)]
        client_process_id: Option<String>,
        /// Let each check of values take so many steps [default: 1000000]
        #[arg(long, value_name = "STEPS")]
        budget: Option<u64>,
        #[command(flatten)]
        options: ModelOptions,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// Runs the `mzty` command on the arguments of this process. It is public only for the binary.
pub fn run_command_line() -> ExitCode {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let first = arguments.peek().map(OsString::as_os_str);
    let is_command = first.and_then(OsStr::to_str).is_some_and(Command::has_subcommand);
    let is_for_minizinc = !is_command && minizinc::starts_invocation(first);
    let outcome = if is_for_minizinc {
        minizinc::run(arguments.collect(), Cli::command)
    } else {
        let mut arguments: Vec<_> = std::env::args_os().collect();
        queries::shield_minus_signs(&mut arguments);
        Cli::try_parse_from(arguments).map_err(Failure::Usage).and_then(|cli| cli.command.run())
    };
    terminal::exit_code(outcome)
}

impl Command {
    fn run(self) -> Result<Status, Failure> {
        match self {
            Command::Check(check) => check.run(),
            Command::Lower(lower) => lower.run(),
            Command::Type(query) => query.run(),
            Command::Types(query) => query.run(),
            Command::Eval(query) => query.run(),
            Command::Resolve(query) => query.run(),
            Command::Overloads(query) => query.run(),
            Command::Subtype(query) => query.run(),
            Command::Join(query) => query.run(),
            Command::Explain(query) => query.run(),
            Command::Lsp { options, budget, .. } => {
                // The server finds the project of each document itself.
                let mut request = Request { settings: options.settings()?, ..Request::default() };
                request.settings.budget = Some(budget.unwrap_or(limits::EDITOR_BUDGET));
                request.settings.hints_traps = true;
                // A library that cannot be found is reported now, and not for each document.
                Snapshot::of_types(&request)?;
                let was_shut_down = lsp::serve(request.settings).map_err(|error| {
                    Failure::Message(format!("cannot serve the client: {error}"))
                })?;
                Ok(Status::of(was_shut_down))
            }
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "mzty", &mut script);
                Terminal::plain().print(&String::from_utf8_lossy(&script))?;
                Ok(Status::Success)
            }
        }
    }
}
