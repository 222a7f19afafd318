//! Whether an instance may go to MiniZinc, and in what form. When in doubt, it goes.

use crate::diagnostics::{Finding, NameProblem, Problem, Severity};
use crate::program::{LoadError, Program, Request, solver_library};
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, LoweredFile};
use crate::settings::Dialect;
use crate::source::Origin;
use crate::syntax::Fragment;

pub(super) enum Verdict {
    Plain,
    /// The files, and the program that their new text makes.
    Lowered(Vec<LoweredFile>, Box<Program>),
    Wrong(Box<Snapshot>, Vec<Diagnostic>),
    /// MiniZinc may have files that mzty has not.
    Unknown,
}

/// Whether the check has the solver's library that MiniZinc will have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Library {
    Known,
    Missing,
}

pub(super) fn of(mut request: Request, library: Library) -> Verdict {
    match judge(&request, library) {
        Ok(Verdict::Unknown) | Err(_) if request.settings.solver_library.is_some() => {
            // The library may be written for another version, and the model may not need it.
            request.settings.solver_library = None;
            judge(&request, Library::Missing).unwrap_or(Verdict::Unknown)
        }
        Ok(wrong @ Verdict::Wrong(..)) if request.settings.solver_library.is_none() => {
            with_usual_solver(request).unwrap_or(wrong)
        }
        verdict => verdict.unwrap_or(Verdict::Unknown),
    }
}

/// Where no solver is named, MiniZinc mostly takes Gecode. That is a guess, so its library may
/// only acquit.
fn with_usual_solver(mut request: Request) -> Option<Verdict> {
    let settings = &mut request.settings;
    settings.solver_library = Some(solver_library("gecode", settings.stdlib_dir.as_deref()).ok()?);
    let verdict = judge(&request, Library::Known).ok()?;
    matches!(verdict, Verdict::Plain | Verdict::Lowered(..)).then_some(verdict)
}

fn judge(request: &Request, library: Library) -> Result<Verdict, LoadError> {
    let mut plain = request.clone();
    plain.settings.dialect = Some(Dialect::MiniZinc);
    let mut snapshot = Snapshot::new(&plain)?;
    let mut errors = errors_of(&snapshot);
    if errors.is_empty() {
        return Ok(Verdict::Plain);
    }
    let sources = &snapshot.program.sources;
    let is_in_library = |it: &Diagnostic| sources[it.location.span.file].origin != Origin::User;
    let is_in_doubt = |error| may_be_supplied(error, &snapshot, library);
    if errors.iter().any(is_in_library) || errors.iter().all(is_in_doubt) {
        return Ok(Verdict::Unknown);
    }
    if snapshot.has_type_errors() && request.settings.dialect != Some(Dialect::MiniZinc) {
        snapshot = Snapshot::new(request)?;
        errors = errors_of(&snapshot);
    }
    if errors.is_empty() {
        match report::lowering(request, &snapshot)? {
            Ok(files) => {
                let lowered = report::with_files(plain.types_only(true), &files);
                let program = Program::load(&lowered, std::iter::empty::<(Fragment, &str)>())?;
                return Ok(Verdict::Lowered(files, Box::new(program)));
            }
            Err(obstacles) => errors = obstacles,
        }
    }
    Ok(Verdict::Wrong(Box::new(snapshot), errors))
}

/// Whether a library that mzty has not seen could remove the error. A solver's library declares
/// predicates and includes files, also where the model does not include it.
fn may_be_supplied(error: &Diagnostic, snapshot: &Snapshot, library: Library) -> bool {
    let lacks_function = |finding: &Finding| {
        use NameProblem::{NotIncluded, UndefinedFunction};
        finding.span == error.location.span
            && matches!(finding.problem, Problem::Name(UndefinedFunction(_) | NotIncluded(_)))
    };
    error.code == "include-not-found"
        || library == Library::Missing
            && snapshot.checked.findings.listed.iter().any(lacks_function)
}

fn errors_of(snapshot: &Snapshot) -> Vec<Diagnostic> {
    let mut diagnostics = report::diagnostics(snapshot);
    diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
    diagnostics
}
