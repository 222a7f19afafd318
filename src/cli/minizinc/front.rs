//! In front of a real MiniZinc: check, lower and hand on.

use std::env;
use std::fs::File;
use std::io::{self, IsTerminal, Seek};
use std::path::Path;
use std::sync::Arc;

use super::held::Held;
use super::invocation::{Argument, Invocation, Subject};
use super::mirror::{Mirror, STDIN};
use super::process;
use super::real::MiniZinc;
use super::verdict::{self, Errors, Library, Verdict};
use crate::cli::terminal::{Failure, Status, Terminal, remark, warn};
use crate::lower::{OutputForm, OutputMode};
use crate::program::{Format, Input, Request, SolverSetup, installed_library};
use crate::project::Project;
use crate::source;

/// Returns only if MiniZinc is not run. Otherwise this process ends as MiniZinc does.
pub(super) fn run(first_reading: &Invocation, real: &MiniZinc) -> Result<Status, Failure> {
    #[cfg(windows)]
    super::interrupts::listen();
    let words = first_reading.words();
    let unchecked = || Err(process::replace_with(real.command(&words)));
    let is_switched_off = env::var_os("MZTY_CHECK").is_some_and(|value| value == "off");
    if is_switched_off || real.is_handed_round() || first_reading.question.is_some() {
        return unchecked();
    }
    let stdlib_dir = first_reading.settings.stdlib_dir.as_deref();
    let solver = SolverSetup::find(first_reading.solver.as_deref(), stdlib_dir).unwrap_or_default();
    let mut invocation = Invocation::read(&words, &solver);
    let mut request = invocation.request_in_front();
    let checker = invocation.checker().cloned().map(Input::File);
    let has_model = invocation.reads_stdin || request.inputs.iter().any(is_model);
    // What mzty read from a pipe, MiniZinc could not read again.
    let is_pipe = |input: &Input| matches!(input, Input::File(path) if !path.is_file());
    let has_pipe = request.inputs.iter().chain(&checker).any(is_pipe);
    if !has_model && checker.is_none() || has_pipe || invocation.is_garbled {
        return unchecked();
    }
    let mut stdin = None;
    if invocation.reads_stdin {
        let Ok(copy) = tempfile::tempfile() else { return unchecked() };
        let input = read_stdin(&copy)
            .map_err(|error| Failure::Message(format!("cannot read standard input: {error}")))?;
        request.inputs.push(input);
        stdin = Some(copy);
    }
    let library = configure(&mut request, &mut invocation, solver);
    // A solution checker is a model of its own, with the same data.
    let checker = checker.map(|checker| {
        let data = request.inputs.iter().filter(|input| !is_model(input)).cloned();
        Request { inputs: [checker].into_iter().chain(data).collect(), ..request.clone() }
    });
    hand_on([has_model.then_some(request), checker], library, &invocation, real, stdin)
}

fn is_model(input: &Input) -> bool {
    input.format() == Some(Format::Model)
}

/// `instances` are the model's and the solution checker's.
fn hand_on(
    instances: [Option<Request>; 2],
    library: Library,
    invocation: &Invocation,
    real: &MiniZinc,
    stdin: Option<File>,
) -> Result<Status, Failure> {
    let mut lowered = [None, None];
    let mut errors = None;
    // A solution checker reads the lowered values, which only MiniZinc's own output gives it.
    let output = if instances[1].is_some() { OutputForm::default() } else { invocation.output };
    for (request, lowered) in instances.into_iter().zip(&mut lowered) {
        match request.map(|request| verdict::of(request, library, output)) {
            Some(Verdict::Go(files, found)) => (*lowered, errors) = (files, errors.or(found)),
            Some(Verdict::Stop(errors)) => {
                return show(&errors, invocation).map(|()| Status::Rejected);
            }
            None => {}
        }
    }
    let mut held = Held::default();
    match errors {
        Some(errors) if invocation.streams_json => held = Held::new(&errors),
        Some(errors) => {
            show(&errors, invocation)?;
            remark("mzty found the errors above, and leaves the last word to MiniZinc");
        }
        None => {}
    }
    let has_own_output =
        lowered[0].as_ref().is_some_and(|it| it.has_own_output) && output.mode != OutputMode::Item;
    if has_own_output && invocation.streams_json {
        held.section = Some(output.mode);
    }
    let (mirror, mut arguments) = match lowered {
        [None, None] => (None, invocation.words()),
        [model, checker] => Mirror::new(model.as_ref(), checker.as_ref(), invocation)
            .map(|(mirror, arguments)| (Some(mirror), arguments))
            .map_err(|error| {
                Failure::Message(format!("cannot write the lowered model: {error}"))
            })?,
    };
    if has_own_output {
        arguments.extend(["--output-mode".into(), "item".into()]);
    }
    let mut command = real.command(&arguments);
    if let Some(stdin) = stdin {
        command.stdin(stdin);
    }
    Err(if mirror.is_none() && held.is_empty() {
        process::replace_with(command)
    } else {
        process::supervise(command, mirror, held, invocation.streams_json)
    })
}

fn show(Errors { snapshot, listed }: &Errors, invocation: &Invocation) -> Result<(), Failure> {
    if !io::stderr().is_terminal() || invocation.streams_json {
        return super::tell(invocation, snapshot, listed);
    }
    Terminal::new(clap::ColorChoice::Auto).complain(listed, &snapshot.program.sources);
    Ok(())
}

/// Adds the solver's library and the model's project to `request`. Neither can stop a run.
fn configure(request: &mut Request, invocation: &mut Invocation, solver: SolverSetup) -> Library {
    let settings = &mut request.settings;
    let mut library = Library::Known;
    if let Some(name) = &mut settings.solver_library {
        let installed = installed_library(name, settings.stdlib_dir.as_deref());
        // The installed standard library may be for another version than the built-in one.
        *name = installed.filter(|_| name != Path::new("std")).unwrap_or(name.clone());
    } else if invocation.solver.is_some() {
        library = if solver.library.is_some() { Library::Known } else { Library::Missing };
        settings.solver_library = Some(solver.library.clone().unwrap_or_else(|| "std".into()));
    }
    let model = request.inputs.iter().find_map(|input| match input {
        Input::File(path) if is_model(input) => Some(path),
        _ => None,
    });
    let model = model.or(invocation.checker()).map_or(Path::new("."), |path| path);
    let given = settings.include_dirs.len();
    match Project::find(model, warn) {
        Ok(Some(project)) if project.apply(settings).is_err() => library = Library::Missing,
        Ok(_) => {}
        Err(error) => warn(format!("mzty ignores {error}")),
    }
    settings.solver_library = settings.solver_library.take().or(solver.library);
    // MiniZinc does not read the project's file, and stops at a folder that does not exist.
    let folders = settings.include_dirs[given..].iter().filter(|folder| folder.is_dir());
    invocation.arguments.extend(folders.map(|folder| Argument {
        words: vec!["-I".into(), folder.into()],
        subject: Some(Subject::IncludeDir(folder.clone())),
    }));
    library
}

/// The model on standard input. MiniZinc can then read the same bytes from `copy`.
fn read_stdin(mut copy: &File) -> io::Result<Input> {
    io::copy(&mut io::stdin().lock(), &mut copy)?;
    copy.rewind()?;
    let content = Arc::new(source::read_from(copy)?);
    copy.rewind()?;
    Ok(Input::Text { name: STDIN.to_owned(), format: Format::Model, content })
}
