//! Values whose types do not suit their places.

use super::Explainer;
use crate::check::expectation::Expected;
use crate::diagnostics::{
    Chooser, ExpressionProblem, Finding, Found, Hint, Problem, Related, Siblings,
};
use crate::syntax::ExprId;
use crate::types::Ty;

impl Explainer<'_> {
    pub(in crate::check) fn mismatch(
        &self,
        expr: ExprId,
        found: Ty,
        expected: &Expected,
    ) -> Finding {
        let problem = Problem::Mismatch {
            expected: expected.ty.into(),
            found: Found::Type(found.into()),
            situation: expected.situation.clone(),
        };
        self.with_cause(
            Finding::new(self.span(expr), problem).related(expected.because, Related::Expectation),
            expr,
            found,
            expected,
        )
    }

    /// The one of `parts` at `position` has nothing in common with `first`, the join of those before it.
    pub(in crate::check) fn no_common_type(
        &self,
        whole: ExprId,
        parts: &[ExprId],
        position: usize,
        first: Ty,
        among: Siblings,
    ) -> Finding {
        let types: Vec<Ty> = parts.iter().map(|&part| self.type_of(part)).collect();
        let problem = ExpressionProblem::NoCommonType {
            first: first.into(),
            found: types[position].into(),
            among,
        };
        let is_unshown = |&(_, &ty): &(&ExprId, &Ty)| ty != Ty::STRING;
        let unshown = types.contains(&Ty::STRING).then(|| {
            parts
                .iter()
                .zip(&types)
                .filter(is_unshown)
                .take(100)
                .map(|(&part, _)| self.span(part))
                .collect()
        });
        let finding = Finding::new(self.span(parts[position]), problem)
            .related(self.span(parts[0]), Related::HasType(types[0].into()));
        let hint = match unshown {
            Some(values) if self.is_in_output => {
                let is_list = matches!(among, Siblings::Elements);
                self.flattened_text(parts).filter(|_| is_list).or(Some(Hint::Show { values }))
            }
            _ => self.mixed_argument(whole),
        };
        finding.hint(hint)
    }

    /// The decision in `chooser` selects among values of `ty`, which has no var form.
    pub(in crate::check) fn var_choice(&self, chooser: ExprId, kind: Chooser, ty: Ty) -> Finding {
        let span = self.span(chooser);
        let decision = self.decision_in(chooser).filter(|&decision| decision != span);
        Finding::new(span, ExpressionProblem::VarChoice { ty: ty.into(), chooser: kind })
            .related(decision, Related::Decision)
            .hint(self.choice_hint(chooser, kind, ty))
    }

    pub(in crate::check) fn not_iterable(&self, source: ExprId, ty: Ty) -> Finding {
        let is_collection = |member: Ty| self.types.element(member).is_some();
        let hint =
            self.narrowing_hint(source, ty, is_collection).or_else(|| self.set_hint(source, ty));
        Finding::new(self.span(source), ExpressionProblem::NotIterable(ty.into())).hint(hint)
    }
}
