//! Lowering: an instance of the extended dialect as plain MiniZinc.
//!
//! The model's core tree goes through [`PASSES`], each of which removes some of what MiniZinc
//! lacks. `emit` then prints the items that have changed, and the result is checked as MiniZinc.

mod closures;
mod conformity;
mod default_output;
mod emit;
mod encode;
mod flatten;
mod members;
mod model;
mod numbering;
mod overloads;
mod par_output;
mod print;
mod regular_expressions;
mod show;
mod spawns;
mod tabulate;
mod workarounds;

pub(crate) use default_output::{OutputForm, OutputMode};
use model::{Context, Item};
pub(crate) use par_output::needs_par_version;

use crate::check::{Checked, check};
use crate::core::Core;
use crate::diagnostics::{Finding, Findings, NameProblem, Obstacle, Problem};
use crate::program::{Program, Request};
use crate::settings::Dialect;
use crate::source::{FileId, Span};
use crate::syntax::Fragment;

type Pass = fn(&Context, &mut [Item]);

const PASSES: [(&str, Pass); 13] = [
    ("spawns", spawns::run),
    ("default output", default_output::run),
    ("members", members::run),
    ("conformity", conformity::run),
    ("defunctionalisation", closures::run),
    ("tabulation", tabulate::run),
    ("regular expressions", regular_expressions::run),
    ("show", show::run),
    ("encoding", encode::run),
    ("flattening", flatten::run),
    ("par output", par_output::run),
    ("overloads", overloads::run),
    ("workarounds", workarounds::run),
];

/// The new text of each file that has to change.
pub(crate) struct Lowered {
    pub(crate) texts: Vec<(FileId, String)>,
    /// Whether the model now has an output item that stands for the [`OutputForm`].
    pub(crate) has_own_output: bool,
}

/// Lowers `program`, which `request` gave and which has no type errors.
pub(crate) fn lower(
    request: &Request,
    program: &Program,
    checked: &Checked,
    output: OutputForm,
) -> Result<Lowered, Findings> {
    let mut findings = Findings::default();
    // Instances are enums, unless their number depends on a parameter that holds some of them.
    for has_enums in [true, false] {
        let core = Core::new(program, checked);
        let context = Context::new(&core, output, has_enums);
        let mut items = context.build();
        for (name, pass) in PASSES {
            context.run(name, pass, &mut items)?;
        }
        let texts = emit::texts(&core, &items);
        let Some((result, error)) = first_error(&request.with_texts(program, texts.clone())) else {
            return Ok(Lowered { texts, has_own_output: context.has_own_output.get() });
        };
        let is_circular = matches!(error.problem, Problem::Name(NameProblem::Circular(_)));
        if !is_circular || !has_enums {
            findings.push(rejection(program, checked, &result, &error));
            break;
        }
    }
    Err(findings)
}

/// Whether MiniZinc takes the instance as it is, so that it keeps MiniZinc's meaning.
pub(crate) fn is_plain(request: &Request, program: &Program, checked: &Checked) -> bool {
    let has_errors = checked.findings.listed.iter().any(Finding::is_type_error);
    let is_accepted = match program.settings.dialect {
        Some(Dialect::MiniZinc) => return !has_errors,
        None if !has_errors => checked.findings.first_extension.is_none(),
        _ => first_error(request).is_none(),
    };
    is_accepted && (has_errors || !needs_par_version(program, checked))
}

/// The first error that the instance has as MiniZinc.
fn first_error(request: &Request) -> Option<(Program, Finding)> {
    let mut request = request.clone().types_only(true);
    request.settings.dialect = Some(Dialect::MiniZinc);
    let program = Program::load(&request, std::iter::empty::<(Fragment, &str)>()).ok()?;
    let error = check(&program).findings.listed.into_iter().find(Finding::is_error)?;
    Some((program, error))
}

/// Puts an error of the `result` on the same line of the source, or else at the first extension.
fn rejection(source: &Program, checked: &Checked, result: &Program, error: &Finding) -> Finding {
    let location = result.sources.locate(error.span);
    let line = source.sources.find(location.file.as_ref()).and_then(|file| {
        let range = source.sources[file].line_range(location.line).filter(|it| !it.is_empty())?;
        Some(Span { file, start: range.start as u32, end: range.end as u32 })
    });
    let extension = checked.findings.first_extension.as_ref().map(|it| it.span);
    let place = line.or(extension).unwrap_or(Span::top_of(FileId::from_raw(0.into())));
    Finding::new(place, Problem::CannotLower(Obstacle::Rejected(error.problem.code())))
}
