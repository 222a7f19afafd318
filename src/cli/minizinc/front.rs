//! In front of a real MiniZinc: check, lower and hand on.

use std::env;
use std::fs::File;
use std::io::{self, IsTerminal, Seek};
use std::path::Path;
use std::process::Stdio;
use std::sync::Arc;

use super::invocation::{Argument, Invocation, Subject};
use super::mirror::{Mirror, STDIN};
use super::process;
use super::real::MiniZinc;
use super::verdict::{self, Library, Verdict};
use crate::cli::terminal::{Failure, Status, Terminal, warn};
use crate::program::{Format, Input, Request, solver_library};
use crate::project::Project;
use crate::query::Snapshot;
use crate::settings::Dialect;
use crate::source;

/// Returns only if MiniZinc is not run. Otherwise this process ends as MiniZinc does.
pub(super) fn run(invocation: &mut Invocation, real: &MiniZinc) -> Result<Status, Failure> {
    let mut request = invocation.request_in_front();
    let has_model = invocation.reads_stdin
        || request.inputs.iter().any(|input| input.format() == Some(Format::Model));
    // What mzty read from a pipe, MiniZinc could not read again.
    let has_pipe = request.inputs.iter().any(|it| matches!(it, Input::File(it) if !it.is_file()));
    let is_switched_off = env::var_os("MZTY_CHECK").is_some_and(|value| value == "off");
    let is_readable = has_model && !has_pipe && !invocation.is_garbled;
    if is_switched_off || real.is_handed_round() || invocation.question.is_some() || !is_readable {
        return Err(process::replace_with(real.command(&invocation.words())));
    }
    let mut stdin = Stdio::inherit();
    if invocation.reads_stdin {
        let (input, copy) = read_stdin()
            .map_err(|error| Failure::Message(format!("cannot read standard input: {error}")))?;
        request.inputs.push(input);
        stdin = copy.into();
    }
    if let Some(snapshot) = own_answer(invocation, &request) {
        return super::conclude(invocation, snapshot);
    }
    let library = configure(&mut request, invocation);
    match verdict::of(request, library) {
        Verdict::Plain | Verdict::Unknown => {
            let mut command = real.command(&invocation.words());
            command.stdin(stdin);
            Err(process::replace_with(command))
        }
        Verdict::Lowered(files, program) => {
            let (mirror, arguments) =
                Mirror::new(&files, &program, invocation).map_err(|error| {
                    Failure::Message(format!("cannot write the lowered model: {error}"))
                })?;
            Err(process::supervise(real.command(&arguments), mirror, invocation.streams_json))
        }
        Verdict::Wrong(snapshot, errors) => {
            if io::stderr().is_terminal() && !invocation.streams_json {
                Terminal::new(clap::ColorChoice::Auto).complain(&errors, &snapshot.program.sources);
            } else {
                super::tell(invocation, &snapshot, &errors)?;
            }
            Ok(Status::Rejected)
        }
    }
}

/// The checking flags need no MiniZinc where the instance is sound and plain.
fn own_answer(invocation: &Invocation, request: &Request) -> Option<Snapshot> {
    if !invocation.only_checks() || invocation.has_foreign_flag {
        return None;
    }
    let mut request = request.clone();
    request.settings.dialect = Some(Dialect::MiniZinc);
    Snapshot::of_types(&request).ok().filter(|snapshot| !snapshot.has_type_errors())
}

/// Adds the solver's library and the model's project to `request`. Neither can stop a run.
fn configure(request: &mut Request, invocation: &mut Invocation) -> Library {
    let settings = &mut request.settings;
    let mut library = Library::Known;
    if let Some(solver) = invocation.solver.as_ref().filter(|_| settings.solver_library.is_none()) {
        let found = solver_library(solver, settings.stdlib_dir.as_deref());
        library = if found.is_ok() { Library::Known } else { Library::Missing };
        settings.solver_library = Some(found.unwrap_or_else(|_| "std".into()));
    }
    let model = request.inputs.iter().find_map(|input| match input {
        Input::File(path) if input.format() == Some(Format::Model) => Some(path.as_path()),
        _ => None,
    });
    let given = settings.include_dirs.len();
    match Project::find(model.unwrap_or(Path::new(".")), warn) {
        Ok(Some(project)) if project.apply(settings).is_err() => library = Library::Missing,
        Ok(_) => {}
        Err(error) => warn(format!("mzty ignores {error}")),
    }
    // MiniZinc does not read the project's file.
    invocation.arguments.extend(settings.include_dirs[given..].iter().map(|folder| Argument {
        words: vec!["-I".into(), folder.into()],
        subject: Some(Subject::IncludeDir(folder.clone())),
    }));
    library
}

/// The model on standard input, and a nameless file from which MiniZinc can read the same bytes.
fn read_stdin() -> io::Result<(Input, File)> {
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut io::stdin().lock(), &mut copy)?;
    copy.rewind()?;
    let content = Arc::new(source::read_from(&copy)?);
    copy.rewind()?;
    Ok((Input::Text { name: STDIN.to_owned(), format: Format::Model, content }, copy))
}
