//! Declarations that nothing uses, and decisions without bounds.

use rustc_hash::FxHashSet;

use super::Survey;
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::Origin;
use crate::syntax::{
    Declaration, Function, Inst, ItemId, ItemKind, Known, PatternId, Primitive, TypeExpr,
};

pub(super) fn unbounded(survey: &Survey) -> Vec<Finding> {
    let ast = survey.ast;
    let globals = survey.items().filter_map(|(item, kind)| match kind {
        ItemKind::Declaration(it) if survey.program.symbols.assignment(item).is_none() => Some(it),
        _ => None,
    });
    let is_unbounded = |declaration: &&Declaration| {
        let mut ty = declaration.ty;
        while let TypeExpr::Array { element, .. } = ast[ty].kind {
            ty = element;
        }
        let TypeExpr::Modified { inst: Some(Inst::Var), inner, .. } = ast[ty].kind else {
            return false;
        };
        declaration.value.is_none()
            && matches!(ast[inner].kind, TypeExpr::Primitive(Primitive::Int | Primitive::Float))
    };
    let found = globals.chain(survey.contents().locals.iter().copied()).filter(is_unbounded);
    found.map(|it| Finding::new(ast[it.pattern].span, TrapProblem::UnboundedDecision)).collect()
}

pub(super) fn unused(survey: &Survey) -> Vec<Finding> {
    let ast = survey.ast;
    let used = used_names(survey);
    // An included file may serve other models too, and so may a file with nothing to solve.
    let is_model = survey.items().any(|(_, kind)| {
        matches!(kind, ItemKind::Solve { .. } | ItemKind::Constraint(_) | ItemKind::Output { .. })
    });
    let included: FxHashSet<_> = survey.program.includes.iter().map(|include| include.1).collect();
    let is_private = |item: ItemId| is_model && !included.contains(&ast[item].span.file);
    let globals =
        survey.items().filter(|entry| is_private(entry.0)).filter_map(|(_, kind)| match kind {
            ItemKind::Declaration(it) if !has_effect(survey, it) => Some(it.pattern),
            ItemKind::Function(it) if !may_be_called_implicitly(survey, it, &used) => Some(it.name),
            _ => None,
        });
    let locals =
        survey.contents().locals.iter().filter(|it| !has_effect(survey, it)).map(|it| it.pattern);
    let is_unused = |name: &PatternId| {
        ast.binding(*name).is_some()
            && !used.contains(name)
            && !ast.binding_text(*name).starts_with('_')
    };
    let found = globals.chain(locals).filter(is_unused);
    found.map(|name| Finding::new(ast[name].span, TrapProblem::UnusedDeclaration)).collect()
}

/// The names that are mentioned, other than to be assigned.
fn used_names(survey: &Survey) -> FxHashSet<PatternId> {
    let target = |(_, kind): (ItemId, &ItemKind)| match kind {
        ItemKind::Assignment { target, .. } => Some(*target),
        _ => None,
    };
    let targets: FxHashSet<_> = survey.items().filter_map(target).collect();
    let references = survey.tables.references.iter().filter(|(expr, _)| !targets.contains(expr));
    references.map(|(_, reference)| reference.declaration).collect()
}

/// Whether a declaration matters by itself: it is annotated, constrains a decision, or checks something.
fn has_effect(survey: &Survey, declaration: &Declaration) -> bool {
    let ty = survey.tables.patterns.get(declaration.pattern);
    let is_active = |value| {
        ty.is_some_and(|entry| survey.types.has_decisions(entry.1))
            || matches!(
                survey.ast.known(value),
                Some(Known::Assert | Known::Trace | Known::TraceStdout)
            )
    };
    !declaration.annotations.is_empty() || declaration.value.is_some_and(is_active)
}

/// Whether MiniZinc may pick `function` in place of another: as an overload, a reified form or a redefinition.
fn may_be_called_implicitly(
    survey: &Survey,
    function: &Function,
    used: &FxHashSet<PatternId>,
) -> bool {
    let symbols = &survey.program.symbols;
    let Some(name) = survey.ast.binding(function.name) else { return true };
    let text = &survey.ast.names[name];
    let mut overloads = symbols.overloads(name).iter().map(|&it| symbols.callables[it]);
    function.body.is_none()
        || text.starts_with("fzn_")
        || text.ends_with("_reif")
        || text.ends_with("_imp")
        || overloads
            .any(|it| used.contains(&it.pattern) || survey.program.origin(it.item) != Origin::User)
}
