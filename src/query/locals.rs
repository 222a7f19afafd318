//! The local names that are in scope at a place.

use super::Snapshot;
use crate::check::Role;
use crate::source::Span;
use crate::syntax::{Ast, Declaration, Expr, ExprId, ItemKind, LetItem, PatternId, TypeExpr};

impl Snapshot {
    /// The names that an identifier at `place` could mean, those that hide others first.
    pub(super) fn locals_at(&self, place: Span) -> Vec<PatternId> {
        let ast = &self.program.ast;
        let mut patterns = Vec::new();
        for ty in ast.types.values() {
            if let TypeExpr::Array { indices, element } = &ty.kind
                && ast[*element].span.encloses(place)
            {
                patterns.extend(indices.iter().filter_map(|index| index.binder));
            }
        }
        // Found by their spans, since no item leads to what was parsed before a syntax error.
        let mut around: Vec<_> =
            ast.exprs.iter().filter(|&(id, _)| ast.span(id).encloses(place)).collect();
        around.sort_by_key(|&(id, _)| ast.span(id).len());
        for (_, expr) in around {
            patterns.extend(bound_by(ast, expr, place).into_iter().rev());
        }
        for item in ast.items.values().filter(|item| item.span.encloses(place)) {
            if let ItemKind::Function(function) = &item.kind {
                patterns.extend(declared_before(ast, &function.parameters, place));
            }
        }
        // In a `case`, a name may match an enum's member and declare nothing.
        let declares = |&pattern: &PatternId| {
            let entry = self.checked.tables.patterns.get(pattern);
            entry.is_none_or(|&(role, _)| role == Role::Variable)
        };
        let names = patterns.into_iter().flat_map(|pattern| ast.bindings(pattern));
        names.map(|(_, pattern)| pattern).filter(declares).collect()
    }
}

/// The patterns of `expr` that reach `place`, which is inside it, in the order of their binding.
fn bound_by(ast: &Ast, expr: &Expr, place: Span) -> Vec<PatternId> {
    let holds = |part: ExprId| ast.span(part).encloses(place);
    match expr {
        Expr::Let(block) => {
            let declarations = block.items.iter().filter_map(LetItem::as_declaration);
            declared_before(ast, declarations, place)
        }
        Expr::Lambda(lambda) => declared_before(ast, &lambda.parameters, place),
        Expr::Comprehension(comprehension) => {
            let sees_all = holds(comprehension.body) || comprehension.index.is_some_and(holds);
            let generators = comprehension.generators.iter();
            generators
                .filter(|generator| sees_all || ast.span(generator.source).end <= place.start)
                .flat_map(|generator| generator.patterns.iter().copied())
                .collect()
        }
        Expr::Case(case) => case
            .arms
            .iter()
            .filter(|arm| holds(arm.value) || arm.guard.is_some_and(holds))
            .map(|arm| arm.pattern)
            .collect(),
        _ => Vec::new(),
    }
}

fn declared_before<'a>(
    ast: &Ast,
    declarations: impl IntoIterator<Item = &'a Declaration>,
    place: Span,
) -> Vec<PatternId> {
    let is_finished = |declaration: &&Declaration| {
        let name = ast[declaration.pattern].span;
        declaration.value.map_or(name, |value| ast.span(value)).end <= place.start
    };
    declarations.into_iter().filter(is_finished).map(|declaration| declaration.pattern).collect()
}
