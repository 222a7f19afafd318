//! Repairs for a name that nothing declares. It may be misspelt, or its declaration may be missing.

use super::proposals::respell;
use crate::diagnostics::{Applicability, Finding, InputProblem, Problem, Repair};
use crate::library::BuiltIn;
use crate::program::Program;
use crate::source::Span;
use crate::syntax::Name;

/// A repair for each of the `candidates` that may have been meant at `span`.
pub(super) fn proposals(
    finding: &Finding,
    span: Span,
    candidates: &[String],
    program: &Program,
) -> Vec<Repair> {
    let written = program.sources.text(span);
    let propose = |candidate: &String| {
        let is_safe = match finding.problem {
            Problem::Syntax(_) => true,
            Problem::Input(InputProblem::MissingInclude { .. }) => {
                is_same_file(written, candidate, program)?
            }
            _ if are_numbered_alike(written, candidate) => return None,
            _ => candidates.len() == 1 && is_evident(span, candidate, program),
        };
        let edits = vec![respell(span, candidate, &program.sources)];
        Some(Repair { edits, applicability: Applicability::safe_if(is_safe) })
    };
    candidates.iter().filter_map(propose).collect()
}

/// Whether the name at `span` can hardly be anything but a slip for `candidate`.
pub(super) fn is_evident(span: Span, candidate: &str, program: &Program) -> bool {
    let written = program.sources.text(span);
    let uses = |name: &str| program.ast.names.find(name).map_or(0, |name| uses(name, program));
    // A name that is written twice is hardly a slip, and one that is never used may be the slip.
    is_slip(written, candidate)
        && uses(written) <= 1
        && (uses(candidate) > 0 || BuiltIn::named(candidate).next().is_some())
}

/// Whether the names differ as fingers make them differ: in case, by two swapped letters, or by
/// one letter more in the middle. Names that are meant to differ have another letter, as `cost_lb`
/// and `cost_ub` do, or more at one end, as `nurse` and `nurseB` do.
fn is_slip(written: &str, meant: &str) -> bool {
    let mut names = [written, meant].map(|name| name.replace('_', "").to_lowercase().into_bytes());
    names.sort_by_key(Vec::len);
    let [short, long] = &names;
    let same = short.iter().zip(long).take_while(|(a, b)| a == b).count();
    match (&short[same..], &long[same..]) {
        ([], []) => short.len() > 2,
        _ if short.len() < 4 => false,
        ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b, rest) == (d, c, other) => true,
        (rest, [_, other @ ..]) => same > 0 && !rest.is_empty() && rest == other,
        _ => false,
    }
}

/// How many expressions are this name, up to two.
fn uses(name: Name, program: &Program) -> usize {
    let ast = &program.ast;
    ast.exprs.iter().filter(|&(expr, _)| ast.identifier(expr) == Some(name)).take(2).count()
}

/// Whether the quoted name of a missing file is surely the library's `candidate`. `None` where it
/// may as well be a file of another library: nothing in the model asks for this one.
fn is_same_file(written: &str, candidate: &str, program: &Program) -> Option<bool> {
    let stem = |quoted: &str| quoted.trim_matches('"').to_lowercase().replace(".mzn", "");
    let (written, stem) = (stem(written), stem(candidate));
    let is_called = program.ast.names.find(&stem).is_some_and(|name| uses(name, program) > 0);
    (written == stem || is_called || stem == "globals").then_some(written == stem || is_called)
}

/// Whether two names are like `cost1` and `cost2`. One of those is more often missing than misspelt.
fn are_numbered_alike(first: &str, second: &str) -> bool {
    let stem = |name: &str| name.trim_end_matches(|last: char| last.is_ascii_digit()).len();
    stem(first) < first.len()
        && stem(second) < second.len()
        && first[..stem(first)] == second[..stem(second)]
}
