//! Conditions on terms, and what is supposed where they hold or fail.

use std::rc::Rc;

use super::inequalities::System;
use super::term::{Symbol, Term};
use crate::eval::value::{Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::PatternId;

/// A truth value that depends on symbols.
#[derive(Clone, Debug)]
pub(in crate::eval) enum Condition {
    AtLeastZero(Term),
    Zero(Term),
    Not(Rc<Condition>),
    Both(Rc<Condition>, Rc<Condition>),
    /// The solver's choice, for either outcome of which MiniZinc evaluates what follows.
    Decision,
    NotUnderstood,
}

/// A longer condition is not understood, which also keeps every walk over one shallow.
const LARGEST: usize = 64;

impl Condition {
    /// The condition that an undecided `value` is.
    pub(super) fn of(value: &Value, is_var: bool) -> Rc<Condition> {
        match value {
            Value::Condition(condition) => condition.clone(),
            _ => Rc::new(if is_var { Condition::Decision } else { Condition::NotUnderstood }),
        }
    }

    pub(super) fn both(left: Rc<Condition>, right: Rc<Condition>) -> Condition {
        if left.size() + right.size() > LARGEST {
            Condition::NotUnderstood
        } else {
            Condition::Both(left, right)
        }
    }

    pub(super) fn negated(condition: Rc<Condition>) -> Rc<Condition> {
        match &*condition {
            Condition::Not(inner) => inner.clone(),
            _ => Rc::new(Condition::Not(condition)),
        }
    }

    fn size(&self) -> usize {
        match self {
            Condition::Not(inner) => inner.size(),
            Condition::Both(left, right) => left.size() + right.size(),
            _ => 1,
        }
    }
}

/// What is taken to be so at the current place.
#[derive(Default)]
pub(in crate::eval) struct Hypotheses {
    locals: Vec<Local>,
    /// Terms that are at least 0.
    facts: Vec<Term>,
    /// Terms that are not 0.
    pub(super) nonzero: Vec<Term>,
    pub(in crate::eval) mode: Mode,
    /// Set where a trial has met something that only unrolling can decide.
    pub(super) has_doubt: bool,
}

#[derive(Clone, Copy, Default)]
pub(in crate::eval) struct Mode {
    /// Whether the place is reached, or fails, only in instances that nobody has given.
    pub(in crate::eval) is_hypothetical: bool,
    /// Whether the place may be skipped for reasons that the facts do not tell.
    pub(in crate::eval) is_inexact: bool,
    /// Whether a loop is being tried once for all its iterations, before it is unrolled.
    pub(in crate::eval) is_trial: bool,
}

struct Local {
    /// A generator's variable takes every value that the facts allow. The others stand for a
    /// result of which only the `range` is known.
    pattern: Option<PatternId>,
    range: Interval,
}

pub(super) const ANY_INTEGER: Interval = Interval { low: i64::MIN, high: i64::MAX };

impl Hypotheses {
    pub(super) fn add_local(&mut self, pattern: Option<PatternId>, range: Interval) -> Term {
        self.locals.push(Local { pattern, range });
        Symbol::Local(self.locals.len() as u32 - 1).into()
    }

    pub(super) fn local_count(&self) -> usize {
        self.locals.len()
    }

    pub(super) fn forget_locals(&mut self, kept: usize) {
        self.locals.truncate(kept);
    }

    pub(super) fn pattern(&self, local: u32) -> Option<PatternId> {
        self.locals.get(local as usize)?.pattern
    }

    pub(super) fn add_fact(&mut self, term: Option<Term>) {
        self.mode.is_inexact |= term.is_none();
        self.facts.extend(term);
    }

    /// The values that `term` may have, from the range of each symbol alone.
    pub(super) fn range_of(&self, term: &Term) -> Interval {
        let mut ends = [Some(term.constant); 2];
        for &(symbol, coefficient) in &term.parts {
            let range = match symbol {
                Symbol::Local(index) => {
                    self.locals.get(index as usize).map_or(ANY_INTEGER, |it| it.range)
                }
                Symbol::Parameter(_) => ANY_INTEGER,
            };
            let factors =
                if coefficient > 0 { [range.low, range.high] } else { [range.high, range.low] };
            for (end, factor) in ends.iter_mut().zip(factors) {
                let finite = Some(factor).filter(|&it| it != i64::MIN && it != i64::MAX);
                *end = end
                    .zip(finite)
                    .and_then(|(end, it)| end.checked_add(it.checked_mul(coefficient)?));
            }
        }
        Interval { low: ends[0].unwrap_or(i64::MIN), high: ends[1].unwrap_or(i64::MAX) }
    }
}

impl Evaluator<'_> {
    /// The facts, with equal parameters made one.
    pub(super) fn system(&mut self) -> System {
        System(self.frame.hypotheses.facts.iter().map(|it| self.parameters.canonical(it)).collect())
    }

    /// Whether `term` is at least 0 wherever the current place is reached.
    pub(super) fn proves(&mut self, term: &Term) -> bool {
        let term = self.parameters.canonical(term);
        let range = self.frame.hypotheses.range_of(&term);
        if range.low >= 0 || range.high < 0 {
            return range.low >= 0;
        }
        let facts = self.frame.hypotheses.facts.len();
        facts > 0 && self.spend(4 * facts).is_ok() && self.system().implies(&term)
    }

    /// The truth of `term >= 0`.
    pub(super) fn at_least_zero(&mut self, term: Option<Term>) -> Value {
        match term {
            Some(term) if self.proves(&term) => Value::Bool(true),
            Some(term) if term.opposite().is_some_and(|it| self.proves(&it)) => Value::Bool(false),
            Some(term) => Value::Condition(Rc::new(Condition::AtLeastZero(term))),
            None => Value::Unknown,
        }
    }

    /// Whether `term` is other than 0 wherever the current place is reached.
    pub(super) fn proves_nonzero(&mut self, term: &Term) -> bool {
        [term.plus(-1), term.opposite()].iter().flatten().any(|side| self.proves(side))
    }

    /// Runs `body`, and takes back what it has supposed.
    #[inline]
    pub(in crate::eval) fn supposing<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let Hypotheses { ref facts, ref nonzero, mode, .. } = self.frame.hypotheses;
        let lengths = (facts.len(), nonzero.len());
        let was_guarded = self.frame.is_guarded;
        let result = body(self);
        self.frame.is_guarded = was_guarded;
        let hypotheses = &mut self.frame.hypotheses;
        hypotheses.facts.truncate(lengths.0);
        hypotheses.nonzero.truncate(lengths.1);
        hypotheses.mode = mode;
        result
    }

    /// Supposes that the undecided `condition` has the value `holds`. Tells whether it is worth
    /// going on: past a guard that is not understood, nothing is sure to be reached.
    pub(in crate::eval) fn suppose(
        &mut self,
        condition: &Value,
        is_var: bool,
        holds: bool,
    ) -> bool {
        match condition {
            Value::Condition(condition) => {
                self.frame.hypotheses.mode.is_hypothetical = true;
                self.learn(condition, holds);
            }
            _ if is_var => self.frame.is_guarded = true,
            _ => self.frame.hypotheses.mode.is_inexact = true,
        }
        let hypotheses = &mut self.frame.hypotheses;
        if hypotheses.facts.len() + hypotheses.nonzero.len() > LARGEST {
            hypotheses.has_doubt = true;
            return false;
        }
        hypotheses.mode.is_trial || !hypotheses.mode.is_inexact
    }

    /// The value of `body` where `condition` has the value `holds`; unknown if it is not run.
    pub(in crate::eval) fn under(
        &mut self,
        condition: &Value,
        is_var: bool,
        holds: bool,
        body: impl FnOnce(&mut Self) -> Eval,
    ) -> Eval {
        self.supposing(|evaluator| {
            if evaluator.suppose(condition, is_var, holds) {
                body(evaluator)
            } else {
                Ok(Value::Unknown)
            }
        })
    }

    fn learn(&mut self, condition: &Condition, holds: bool) {
        match (condition, holds) {
            (Condition::AtLeastZero(term), true) => {
                self.frame.hypotheses.add_fact(Some(term.clone()))
            }
            (Condition::AtLeastZero(term), false) => {
                self.frame.hypotheses.add_fact(term.opposite())
            }
            (Condition::Zero(term), true) => {
                self.frame.hypotheses.add_fact(Some(term.clone()));
                self.frame.hypotheses.add_fact(term.times(-1));
            }
            // `i != n` at an end of the range of `i` only shortens that range.
            (Condition::Zero(term), false) if self.proves(term) => {
                self.frame.hypotheses.add_fact(term.plus(-1))
            }
            (Condition::Zero(term), false) if term.times(-1).is_some_and(|it| self.proves(&it)) => {
                self.frame.hypotheses.add_fact(term.opposite());
            }
            (Condition::Zero(term), false) => self.frame.hypotheses.nonzero.push(term.clone()),
            (Condition::Not(inner), _) => self.learn(inner, !holds),
            (Condition::Both(left, right), true) => {
                self.learn(left, true);
                self.learn(right, true);
            }
            (Condition::Decision, _) => self.frame.is_guarded = true,
            (Condition::Both(..), false) | (Condition::NotUnderstood, _) => {
                self.frame.hypotheses.mode.is_inexact = true
            }
        }
    }

    /// Learns from an `assert` that cannot be decided. Only where it holds does anything follow.
    pub(in crate::eval) fn take_as_given(&mut self, condition: &Value) {
        self.doubt();
        let Value::Condition(condition) = condition else { return };
        let mut pending = vec![&**condition];
        while let Some(part) = pending.pop() {
            match part {
                Condition::Both(left, right) => pending.extend([&**left, &**right]),
                Condition::Zero(term) if self.is_surely_reached() && !term.has_locals() => {
                    self.parameters.unite(term)
                }
                Condition::Zero(term) | Condition::AtLeastZero(term) if !term.has_locals() => {}
                _ => {
                    self.frame.hypotheses.mode.is_inexact |= self.frame.hypotheses.local_count() > 0
                }
            }
        }
    }

    pub(super) fn is_surely_reached(&self) -> bool {
        let mode = self.frame.hypotheses.mode;
        !(mode.is_hypothetical || mode.is_inexact || self.frame.is_guarded)
    }

    /// Whether a failure here is to be reported: some instance comes here, and unrolling will not.
    pub(in crate::eval) fn is_worth_reporting(&mut self) -> bool {
        let mode = self.frame.hypotheses.mode;
        self.doubt();
        !(mode.is_trial
            || mode.is_inexact
            || mode.is_hypothetical && self.system().contradicts_itself())
    }

    /// Notes that a check could not be made, so that a loop on trial must be unrolled.
    #[inline]
    pub(in crate::eval) fn doubt(&mut self) {
        self.frame.hypotheses.has_doubt = true;
    }
}
