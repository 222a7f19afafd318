//! In what form an instance goes to MiniZinc. mzty may have misread the command line or lack a
//! library, so an error holds nothing back but syntax that MiniZinc does not have.

use std::panic::{self, AssertUnwindSafe};

use crate::diagnostics::{Finding, NameProblem, Problem, Severity};
use crate::lower::{OutputForm, needs_par_version};
use crate::program::{LoadError, Program, Request};
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, LoweredFile, Lowering};
use crate::settings::Dialect;
use crate::source::Origin;
use crate::syntax::Fragment;

pub(super) enum Verdict {
    /// As it is, unless it is lowered.
    Go(Option<Lowered>, Option<Errors>),
    /// It has extended syntax, and cannot be lowered.
    Stop(Errors),
}

pub(super) struct Lowered {
    pub(super) files: Vec<LoweredFile>,
    /// What their new text makes.
    pub(super) program: Box<Program>,
    /// Whether its output item prints what `--output-mode` asks for.
    pub(super) has_own_output: bool,
}

pub(super) struct Errors {
    pub(super) snapshot: Box<Snapshot>,
    pub(super) listed: Vec<Diagnostic>,
}

/// Whether the check has the solver's library that MiniZinc will have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Library {
    Known,
    Missing,
}

pub(super) fn of(mut request: Request, library: Library, output: OutputForm) -> Verdict {
    // Not even a bug in mzty may cost the user the run.
    let attempt = |request: &Request, library| {
        panic::catch_unwind(AssertUnwindSafe(|| judge(request, library, output))).ok()?.ok()?
    };
    let verdict = attempt(&request, library).or_else(|| {
        // The library may be written for another version, and the model may not need it.
        request.settings.solver_library.take()?;
        attempt(&request, Library::Missing)
    });
    verdict.unwrap_or(Verdict::Go(None, None))
}

/// `None` where MiniZinc may have other files than mzty, so that the errors mean nothing.
fn judge(
    request: &Request,
    library: Library,
    output: OutputForm,
) -> Result<Option<Verdict>, LoadError> {
    let mut plain = request.clone();
    plain.settings.dialect = Some(Dialect::MiniZinc);
    let as_plain = Errors::of(Snapshot::new(&plain)?);
    let (program, checked) = (&as_plain.snapshot.program, &as_plain.snapshot.checked);
    let may_extend = request.settings.dialect != Some(Dialect::MiniZinc);
    if as_plain.listed.is_empty() && !(may_extend && needs_par_version(program, checked)) {
        return Ok(Some(Verdict::Go(None, None)));
    }
    if !as_plain.listed.is_empty() && as_plain.are_in_doubt(library) {
        return Ok(None);
    }
    if !may_extend || !as_plain.listed.is_empty() && !as_plain.snapshot.has_type_errors() {
        return Ok(Some(Verdict::Go(None, Some(as_plain))));
    }
    let mut errors = Errors::of(Snapshot::new(request)?);
    if !errors.snapshot.has_type_errors() {
        match report::lowering(request, &errors.snapshot, output) {
            Ok(lowering) if lowering.files.iter().all(|file| !file.is_changed) => {
                return Ok(Some(Verdict::Go(None, Some(as_plain))));
            }
            Ok(Lowering { files, request, has_own_output }) => {
                let lowered = request.types_only(true);
                let program = Program::load(&lowered, std::iter::empty::<(Fragment, &str)>())?;
                let lowered = Lowered { files, program: Box::new(program), has_own_output };
                let errors = Some(errors).filter(|it| !it.listed.is_empty());
                return Ok(Some(Verdict::Go(Some(lowered), errors)));
            }
            Err(obstacles) => errors.listed = obstacles,
        }
    }
    let is_extended = |finding: &Finding| matches!(finding.problem, Problem::NeedsExtended(_));
    Ok(Some(if as_plain.snapshot.program.findings.listed.iter().any(is_extended) {
        Verdict::Stop(errors)
    } else {
        Verdict::Go(None, Some(errors))
    }))
}

impl Errors {
    fn of(snapshot: Snapshot) -> Errors {
        let mut listed = report::diagnostics(&snapshot);
        listed.retain(|diagnostic| diagnostic.severity == Severity::Error);
        Errors { snapshot: Box::new(snapshot), listed }
    }

    fn are_in_doubt(&self, library: Library) -> bool {
        let sources = &self.snapshot.program.sources;
        let is_in_library = |it: &Diagnostic| sources[it.location.span.file].origin != Origin::User;
        self.listed.iter().any(is_in_library)
            || self.listed.iter().all(|error| self.may_be_supplied(error, library))
    }

    /// Whether a library that mzty has not seen could remove the error. A solver's library declares
    /// names and includes files, also where the model does not include it.
    fn may_be_supplied(&self, error: &Diagnostic, library: Library) -> bool {
        let lacks_name = |finding: &Finding| {
            use NameProblem::{NotIncluded, Undefined, UndefinedFunction};
            finding.span == error.location.span
                && matches!(
                    finding.problem,
                    Problem::Name(Undefined(_) | UndefinedFunction(_) | NotIncluded(_))
                )
        };
        error.code == "include-not-found"
            || library == Library::Missing
                && self.snapshot.checked.findings.listed.iter().any(lacks_name)
    }
}
