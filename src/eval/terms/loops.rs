//! Walking a loop once, for all its iterations.

use super::term::{Bounds, Shape, Term};
use crate::eval::value::{Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::PatternId;

impl Evaluator<'_> {
    /// Runs `body` with a symbol for the members of `source`, or with the unknown elements of an
    /// array. Gives the number of iterations, if that is the same for each outer one.
    pub(in crate::eval) fn for_any(
        &mut self,
        pattern: PatternId,
        source: &Value,
        body: impl FnOnce(&mut Self, Value) -> Eval<()>,
    ) -> Eval<Option<Term>> {
        let locals = self.frame.hypotheses.local_count();
        let result = self.supposing(|evaluator| {
            evaluator.frame.hypotheses.mode.is_hypothetical = true;
            let (member, count) = evaluator.any_member(pattern, source);
            let mode = evaluator.frame.hypotheses.mode;
            if mode.is_trial || !mode.is_inexact {
                body(evaluator, member)?;
            }
            Ok(count.filter(|count| !count.has_locals()))
        });
        self.frame.hypotheses.forget_locals(locals);
        result
    }

    fn any_member(&mut self, pattern: PatternId, source: &Value) -> (Value, Option<Term>) {
        if let Some(index_sets) = source.index_bounds() {
            for bounds in &index_sets {
                self.frame.hypotheses.add_fact(bounds.high.minus(&bounds.low));
            }
            return (self.any_element(source), self.size(&index_sets));
        }
        let hull = || {
            Some(Interval { low: source.as_set()?.min()?, high: source.as_set()?.max()? }.into())
        };
        let Some(bounds) = source.as_bounds().or_else(hull) else {
            self.frame.hypotheses.mode.is_inexact = true;
            return (Value::Unknown, None);
        };
        let has_gaps = source.as_bounds().is_none() || self.parameters.may_have_gaps(&bounds);
        let count = self.size(std::slice::from_ref(&bounds)).filter(|_| !has_gaps);
        let hypotheses = &mut self.frame.hypotheses;
        let range = Interval {
            low: hypotheses.range_of(&bounds.low).low,
            high: hypotheses.range_of(&bounds.high).high,
        };
        let member = hypotheses.add_local(Some(pattern), range);
        hypotheses.add_fact(member.minus(&bounds.low));
        hypotheses.add_fact(bounds.high.minus(&member));
        hypotheses.mode.is_inexact |= has_gaps;
        (member.into(), count)
    }

    /// Tries `walk` in silence, and tells whether it has shown that nothing in it can fail.
    pub(in crate::eval) fn is_proved_safe(
        &mut self,
        walk: impl FnOnce(&mut Self) -> Eval<()>,
    ) -> bool {
        let had_doubt = std::mem::take(&mut self.frame.hypotheses.has_doubt);
        let outcome = self.supposing(|evaluator| {
            evaluator.frame.hypotheses.mode.is_trial = true;
            walk(evaluator)
        });
        let has_doubt = std::mem::replace(&mut self.frame.hypotheses.has_doubt, had_doubt);
        outcome.is_ok() && !has_doubt
    }

    /// The number of elements of a comprehension, as its loops are left one by one.
    pub(in crate::eval) fn product_of_counts(
        &mut self,
        outer: Option<Term>,
        inner: Option<Term>,
    ) -> Option<Term> {
        self.parameters.multiply(&outer?, &inner.filter(|it| !it.has_locals())?)
    }
}

impl Term {
    /// The length of one list after another.
    pub(in crate::eval) fn and_then(&self, more: &Term) -> Option<Term> {
        self.add_multiple(1, more)
    }

    /// A list of so many unknown elements.
    pub(in crate::eval) fn unknown_list(self) -> Value {
        Shape(vec![Bounds::first(self)]).into()
    }
}
