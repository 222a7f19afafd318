//! The `length` of a list that a decision filters, which is that of the whole list.

use super::Survey;
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::{Expr, Generator, Known};

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let is_var_filter = |generator: &Generator| {
        let is_var_set = !generator.assigns && survey.tables.type_of(generator.source).is_var();
        is_var_set || generator.condition.is_some_and(|condition| survey.is_var(condition))
    };
    survey.at_each_expr(|expr| {
        let (Known::Length, &[list]) = survey.library_call(expr)? else { return None };
        let list = survey.declaration(list).and_then(|it| it.value).unwrap_or(list);
        let Expr::Comprehension(comprehension) = &survey.ast[list] else { return None };
        // `1..length(xs)` is meant to cover the absent elements too.
        let is_bound = || {
            let outer = survey.ast.parent(expr).and_then(|outer| survey.binary(outer));
            matches!(outer, Some((_, Known::Range, _)))
        };
        (comprehension.generators.iter().any(is_var_filter) && !is_bound())
            .then(|| Finding::new(survey.ast.span(expr), TrapProblem::VarFilterLength))
    })
}
