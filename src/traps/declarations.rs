//! Declarations that nothing uses, and decisions without bounds.

use rustc_hash::FxHashSet;

use super::Survey;
use crate::core::{Domain, Node, Op, SymbolId};
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::{Origin, Span};
use crate::syntax::Known;
use crate::types::Ty;

impl<'a> Survey<'a> {
    /// The declarations in `let`.
    fn locals(&self) -> impl Iterator<Item = &'a Node> {
        let blocks = self.contents().nodes.iter().filter(|it| it.op == Op::Let);
        blocks
            .flat_map(|it| &it.operands)
            .map(|&it| &self.core[it])
            .filter(|it| it.binder().is_some())
    }
}

pub(super) fn unbounded(survey: &Survey) -> Vec<Finding> {
    let core = survey.core;
    let unbounded = |declaration: &Node| {
        let (&Op::Declare(symbol), &[mut domain, value, ..]) = declaration.parts() else {
            return None;
        };
        while let (Op::Domain(Domain::Array), &[.., element]) = core[domain].parts() {
            domain = element;
        }
        let Node { op, ty, .. } = &core[domain];
        let is_number = ty.is_var() && matches!(ty.base(), Ty::INT | Ty::FLOAT);
        let is_open = is_number && *op == Op::Domain(Domain::Any) && core[value].is_omitted();
        Some(Finding::new(core[symbol].span.filter(|_| is_open)?, TrapProblem::UnboundedDecision))
    };
    survey.trees().chain(survey.locals()).filter_map(unbounded).collect()
}

pub(super) fn unused(survey: &Survey) -> Vec<Finding> {
    let (core, used) = (survey.core, survey.core.mentioned_names());
    // An included file may serve other models too, and so may a file with nothing to solve.
    let is_model =
        survey.trees().any(|it| matches!(it.op, Op::Solve(_) | Op::Constraint | Op::Output));
    let included: FxHashSet<_> = core.program.includes.iter().map(|include| include.1).collect();
    let globals = survey.trees().filter(|it| is_model && !included.contains(&it.span.file));
    let candidates = globals.chain(survey.locals()).filter_map(|node| match node.op {
        Op::Declare(symbol) if !has_effect(survey, node) && !core.is_enum_name(symbol, node.ty) => {
            Some(symbol)
        }
        Op::Function(symbol) if !may_be_called_implicitly(survey, symbol, node, &used) => {
            Some(symbol)
        }
        _ => None,
    });
    let named = candidates.filter(|&it| !core.text(core[it].name).starts_with('_'));
    let places = named.filter_map(|it| core[it].span).filter(|it| !used.contains(it));
    places.map(|place| Finding::new(place, TrapProblem::UnusedDeclaration)).collect()
}

/// Whether a declaration matters by itself: it is annotated, constrains a decision, or checks something.
fn has_effect(survey: &Survey, declaration: &Node) -> bool {
    let value = survey.written(declaration.operands[1]);
    let is_written = !value.is_omitted() && declaration.span.encloses(value.span);
    let checks = matches!(value.known(), Some(Known::Assert | Known::Trace | Known::TraceStdout));
    declaration.operands.len() > 2
        || is_written && (checks || survey.core.types.has_decisions(declaration.ty))
}

/// Whether MiniZinc may pick `function` in place of another: as an overload, a reified form or a redefinition.
fn may_be_called_implicitly(
    survey: &Survey,
    symbol: SymbolId,
    function: &Node,
    used: &FxHashSet<Span>,
) -> bool {
    let (core, program) = (survey.core, survey.core.program);
    let text = core.text(core[symbol].name);
    let mut overloads = program
        .symbols
        .overloads(core[symbol].name)
        .iter()
        .map(|&it| program.symbols.callables[it]);
    core[function.operands[1]].is_omitted()
        || text.starts_with("fzn_")
        || text.ends_with("_reif")
        || text.ends_with("_imp")
        || overloads.any(|it| {
            used.contains(&program.ast[it.pattern].span) || program.origin(it.item) != Origin::User
        })
}
