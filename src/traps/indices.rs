//! Indices that come from the wrong place: from another dimension, or from the array's own values.

use super::{DEPTH, Survey};
use crate::diagnostics::{Finding, Related, TrapProblem};
use crate::syntax::{Expr, ExprId, Generator, IndexSet, TypeExpr, TypeExprId};

/// Accesses in which two indices fit only each other's index sets.
pub(super) fn swapped(survey: &Survey) -> Vec<Finding> {
    let ast = survey.ast;
    survey.at_each_expr(|expr| {
        let Expr::Index { array, indices } = ast[expr] else { return None };
        let (index_sets, _) = survey.array_type(array).filter(|_| indices.len() > 1)?;
        let misfit = |(&index, index_set): (&ExprId, &IndexSet)| {
            let runs_over = survey.spelling(survey.generator(index)?.source);
            let declared = survey.domain(index_set.set)?;
            (runs_over != declared).then_some((ast.span(index), runs_over, declared))
        };
        let misfits: Vec<_> = ast[indices].iter().zip(index_sets).filter_map(misfit).collect();
        let [first, second] = &misfits[..] else { return None };
        (first.1 == second.2 && first.2 == second.1).then(|| {
            let problem = TrapProblem::SwappedIndices { first: first.0, second: second.0 };
            let declared = survey.referent(array).map(|name| ast[name].span);
            Finding::new(ast.span(expr), problem).related(declared, Related::Declaration)
        })
    })
}

/// Accesses `a[v]` for `v in a`, unless the elements of `a` are declared to be its indices.
pub(super) fn values(survey: &Survey) -> Vec<Finding> {
    let ast = survey.ast;
    survey.at_each_expr(|expr| {
        let Expr::Index { array, indices } = ast[expr] else { return None };
        let &[index] = &ast[indices] else { return None };
        if survey.referent(survey.generator(index)?.source)? != survey.referent(array)? {
            return None;
        }
        let holds_indices = survey.array_type(array).is_some_and(|(index_sets, element)| {
            let domain = survey.domain(element);
            domain.is_some() && domain == index_sets.first().and_then(|it| survey.domain(it.set))
        });
        let problem =
            TrapProblem::ValueAsIndex { array: ast.span(array), element: ast.span(index) };
        (!holds_indices).then(|| Finding::new(ast.span(expr), problem))
    })
}

impl<'a> Survey<'a> {
    /// The generator `name in ...` that declares `name`.
    fn generator(&self, name: ExprId) -> Option<&'a Generator> {
        self.contents().generators.get(&self.referent(name)?).copied().filter(|it| !it.assigns)
    }

    /// The index sets and the element type with which `name` is declared.
    fn array_type(&self, name: ExprId) -> Option<(&'a [IndexSet], TypeExprId)> {
        match &self.ast[self.declaration(name)?.ty].kind {
            TypeExpr::Array { indices, element } => Some((indices, *element)),
            _ => None,
        }
    }

    fn domain(&self, ty: TypeExprId) -> Option<String> {
        match self.ast[ty].kind {
            TypeExpr::Domain(set) => Some(self.spelling(set)),
            TypeExpr::Modified { inner, .. } => self.domain(inner),
            _ => None,
        }
    }

    /// The text of a set, or of the definition that it names, without white space.
    fn spelling(&self, set: ExprId) -> String {
        let definitions = std::iter::successors(Some(set), |&name| self.declaration(name)?.value);
        let set = definitions.take(DEPTH as usize).last().unwrap_or(set);
        self.text(self.ast.span(set)).split_whitespace().collect()
    }
}
