//! Propagates the comparison of a sum with zero.

use super::VariableId;
use super::domains::{Domains, Empty, Narrowed, tolerance};
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::{EXACT, Range};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::eval::bounds) enum Relation {
    AtMost,
    Equal,
    NotEqual,
}

/// What one look at the terms of a sum tells.
struct Survey {
    /// The range of the sum, without the ends of terms that are infinite.
    finite: Range,
    /// How many terms have no lower bound, and how many have no upper one.
    unbounded: (usize, usize),
    /// How far the sum may miss and still count as right. It is zero for integers.
    slack: f64,
    magnitude: f64,
    /// The first two terms that are not fixed, their total number, and the sum of the others.
    open: ([Option<(VariableId, f64)>; 2], usize),
    fixed: f64,
}

impl Survey {
    fn range(&self) -> Range {
        let low = if self.unbounded.0 > 0 { f64::NEG_INFINITY } else { self.finite.low };
        let high = if self.unbounded.1 > 0 { f64::INFINITY } else { self.finite.high };
        Range { low: low - self.slack, high: high + self.slack }
    }

    /// The one variable that is not fixed, and its value that makes the sum zero.
    fn solved(&self) -> Option<(VariableId, f64)> {
        let (variable, weight) =
            self.open.0[0].filter(|_| self.open.1 == 1 && self.slack == 0.0)?;
        Some((variable, if self.fixed % weight == 0.0 { -self.fixed / weight } else { 0.5 }))
    }

    /// The two variables that are not fixed, where the rest is their difference times a number.
    fn difference(&self) -> Option<(VariableId, VariableId)> {
        let ([Some(left), Some(right)], 2) = self.open else { return None };
        (self.slack == 0.0 && left.1 == -right.1).then_some((left.0, right.0))
    }
}

impl Domains {
    pub(super) fn linear(
        &mut self,
        sum: &Linear,
        relation: Relation,
        holds: Option<VariableId>,
    ) -> Narrowed {
        let survey = self.survey(sum);
        let wanted = holds.map_or(Some(1.0), |it| self[it].range.fixed()).map(|it| it == 1.0);
        if let Some(truth) = self.truth(&survey, relation) {
            return match holds {
                Some(holds) => self.narrow(holds, Range::point(f64::from(truth))),
                None if truth => Ok(()),
                None => Err(Empty),
            };
        }
        match (relation, wanted) {
            (_, None) => Ok(()),
            (Relation::AtMost, Some(true)) => self.confine(sum, &survey, Range::up_to(0.0)),
            (Relation::AtMost, Some(false)) => {
                self.confine(sum, &survey, Range::from(f64::from(survey.slack == 0.0)))
            }
            (Relation::Equal, Some(true)) | (Relation::NotEqual, Some(false)) => {
                if let Some((left, right)) = survey.difference().filter(|_| survey.fixed == 0.0) {
                    self.unite(left, right)?;
                }
                self.confine(sum, &survey, Range::point(0.0))
            }
            _ => survey.solved().map_or(Ok(()), |(variable, value)| self.remove(variable, value)),
        }
    }

    fn survey(&self, sum: &Linear) -> Survey {
        let mut survey = Survey {
            finite: Range::point(sum.constant),
            unbounded: (0, 0),
            slack: 0.0,
            magnitude: sum.constant.abs(),
            open: ([None; 2], 0),
            fixed: sum.constant,
        };
        for &(variable, weight) in &sum.terms {
            let term = self.range_of_term(variable, weight);
            survey.magnitude += term.extreme().abs();
            match term.low.is_finite() {
                true => survey.finite.low += term.low,
                false => survey.unbounded.0 += 1,
            }
            match term.high.is_finite() {
                true => survey.finite.high += term.high,
                false => survey.unbounded.1 += 1,
            }
            if term.low == term.high {
                survey.fixed += term.low;
                continue;
            }
            if let Some(slot) = survey.open.0.get_mut(survey.open.1) {
                *slot = Some((variable, weight));
            }
            survey.open.1 += 1;
        }
        if survey.magnitude >= EXACT || !self.is_integral(sum) {
            survey.slack = tolerance(survey.magnitude);
        }
        survey
    }

    #[inline]
    pub(super) fn range_of_term(&self, variable: VariableId, weight: f64) -> Range {
        let Range { low, high } = self[variable].range;
        let (low, high) = if weight < 0.0 { (high, low) } else { (low, high) };
        Range { low: low * weight, high: high * weight }
    }

    /// Whether the relation holds, if that is the same for all values that are left.
    fn truth(&self, survey: &Survey, relation: Relation) -> Option<bool> {
        let is_zero = |(left, right)| self.representative(left) == self.representative(right);
        let range = match survey.difference().is_some_and(is_zero) {
            true => Range::point(survey.fixed),
            false => survey.range(),
        };
        if relation == Relation::AtMost {
            return (range.high <= 0.0 || range.low > 0.0).then_some(range.high <= 0.0);
        }
        let misses = range.low > 0.0
            || range.high < 0.0
            || survey.solved().is_some_and(|(variable, value)| !self[variable].contains(value));
        let is_equal = relation == Relation::Equal;
        (misses || range.fixed().is_some()).then_some(misses != is_equal)
    }

    /// Narrows each term to what lets the sum lie in `target`.
    fn confine(&mut self, sum: &Linear, survey: &Survey, target: Range) -> Narrowed {
        for &(variable, weight) in &sum.terms {
            let term = self.range_of_term(variable, weight);
            let others = |total: f64, own: f64, unbounded: usize| match own.is_finite() {
                true => (unbounded == 0).then_some(total - own),
                false => (unbounded == 1).then_some(total),
            };
            let least = others(survey.finite.low, term.low, survey.unbounded.0);
            let most = others(survey.finite.high, term.high, survey.unbounded.1);
            let slack =
                if survey.slack == 0.0 { 0.0 } else { self[variable].slack(survey.magnitude) };
            let high = least.map_or(f64::INFINITY, |it| target.high - it + slack);
            let low = most.map_or(f64::NEG_INFINITY, |it| target.low - it - slack);
            if low > term.low || high < term.high {
                let (low, high) = if weight < 0.0 { (high, low) } else { (low, high) };
                self.narrow(variable, Range { low: low / weight, high: high / weight })?;
            }
        }
        Ok(())
    }
}
