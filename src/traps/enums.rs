//! An enum that is built from a range and used as integers, which count from 1 whatever the range.

use rustc_hash::FxHashMap;

use super::Survey;
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::{EnumCase, Expr, ExprId, ItemId, ItemKind, Known, Name};
use crate::types::{Kind, Ty};

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let enums: FxHashMap<_, _> =
        survey.items().filter_map(|(item, _)| renumbered(survey, item)).collect();
    if enums.is_empty() {
        return Vec::new();
    }
    let problem = |expr: ExprId| match survey.types.kind(member_type(survey, expr)) {
        Kind::Enum(name) => Some(Finding::new(survey.ast.span(expr), enums.get(name)?.clone())),
        _ => None,
    };
    survey.at_each_expr(|expr| used_as_integers(survey, expr).into_iter().find_map(problem))
}

/// The enum that `item` declares, if it is made of one range that starts elsewhere than at 1.
fn renumbered(survey: &Survey, item: ItemId) -> Option<(Name, TrapProblem)> {
    let ast = survey.ast;
    let ItemKind::Enum { name, .. } = ast[item].kind else { return None };
    let &[EnumCase::AnonymousOver(set) | EnumCase::Constructor { set, .. }] =
        survey.program.symbols.enum_cases(item)?
    else {
        return None;
    };
    let range = survey.declaration(set).and_then(|it| it.value).unwrap_or(set);
    let (low, Known::Range, high) = survey.binary(range)? else { return None };
    let low = ast.integer(low).filter(|&low| low != 1)?;
    let size = ast.integer(high).and_then(|high| high.checked_sub(low)?.checked_add(1));
    Some((
        ast.binding(name)?,
        TrapProblem::RenumberedEnum { name: ast[name].span, range: ast.span(range), size },
    ))
}

/// The operands of `expr` that stand where integers do.
fn used_as_integers(survey: &Survey, expr: ExprId) -> Vec<ExprId> {
    if let Expr::Index { array, indices } = survey.ast[expr]
        && let Kind::Array { index, .. } = survey.types.kind(survey.tables.type_of(array))
    {
        let places = survey.ast[indices].iter().zip(survey.types.dimensions(index));
        return places.filter(|place| *place.1 == Ty::INT).map(|place| *place.0).collect();
    }
    if let Some((Known::Sum | Known::Product, &[list])) = survey.library_call(expr) {
        return match &survey.ast[list] {
            Expr::Comprehension(comprehension) => vec![comprehension.body],
            _ => vec![list],
        };
    }
    match survey.binary(expr) {
        // A step from one member to the next is the same in both numberings.
        None | Some((_, Known::Plus | Known::Minus, _)) => Vec::new(),
        Some((left, _, right)) if member_type(survey, right) == Ty::INT => vec![left],
        Some((left, _, right)) if member_type(survey, left) == Ty::INT => vec![right],
        Some(_) => Vec::new(),
    }
}

/// The plain type of `expr`, or of its members if it is a set.
fn member_type(survey: &Survey, expr: ExprId) -> Ty {
    let ty = survey.tables.type_of(expr);
    match survey.types.kind(ty) {
        Kind::Set(member) => member.base(),
        _ => ty.base(),
    }
}
