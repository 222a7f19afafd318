//! What is taken to be so at the current place, and what follows from that.

use std::rc::Rc;

use super::inequalities::System;
use super::term::{Atom, SymbolicRange, Term};
use super::{Condition, Reasoner};
use crate::eval::context::{Context, Reach};
use crate::eval::value::{Interval, Value};

/// Beyond so many facts, a place counts as not understood.
const MOST_FACTS: usize = 64;

#[derive(Default)]
pub(in crate::eval) struct Assumptions {
    counters: Vec<Counter>,
    facts: Vec<Fact>,
    /// The lengths of ranges that were taken not to be negative.
    pub(super) lengths: Vec<Term>,
    /// Whether anything so far was worked out from terms, and not from data.
    pub(super) has_used_terms: bool,
}

/// A generator's variable takes every value that the facts allow. A counter without a name stands
/// for a result of which only the `range` is known.
struct Counter {
    name: Option<String>,
    range: Interval,
}

enum Fact {
    AtLeastZero(Term),
    NotZero(Term),
    /// The facts after it come from a condition, and not from a loop.
    Guard,
    /// The place may be skipped for a reason that is not understood.
    Opaque,
}

/// How much had been assumed at some point.
pub(in crate::eval) struct Mark {
    counters: usize,
    facts: usize,
}

impl Assumptions {
    pub(super) fn name(&self, counter: u32) -> Option<&str> {
        self.counters.get(counter as usize)?.name.as_deref()
    }

    pub(super) fn not_zero(&self) -> impl Iterator<Item = &Term> {
        self.facts
            .iter()
            .filter_map(|it| if let Fact::NotZero(term) = it { Some(term) } else { None })
    }

    /// `None` is a term that could not be worked out.
    pub(super) fn add_at_least_zero(&mut self, term: Option<Term>) {
        self.add(term.map_or(Fact::Opaque, Fact::AtLeastZero));
    }

    fn add(&mut self, fact: Fact) {
        match self.facts.len() {
            ..MOST_FACTS => self.facts.push(fact),
            MOST_FACTS => self.facts.push(Fact::Opaque),
            _ => {}
        }
    }
}

impl Reasoner {
    #[inline]
    pub(in crate::eval) fn mark(&self) -> Mark {
        Mark { counters: self.assumptions.counters.len(), facts: self.assumptions.facts.len() }
    }

    #[inline]
    pub(in crate::eval) fn restore(&mut self, mark: Mark) {
        self.assumptions.counters.truncate(mark.counters);
        self.restore_facts(mark);
    }

    #[inline]
    pub(in crate::eval) fn restore_facts(&mut self, mark: Mark) {
        self.assumptions.facts.truncate(mark.facts);
    }

    /// Whether the place is reached only in instances that nobody has given.
    #[inline]
    pub(in crate::eval) fn is_hypothetical(&self) -> bool {
        !self.assumptions.facts.is_empty()
    }

    /// Whether the place, or a value that it has, rests on terms.
    #[inline]
    pub(in crate::eval) fn has_reasoned(&self) -> bool {
        self.assumptions.has_used_terms || self.is_hypothetical()
    }

    /// Whether the facts tell exactly which instances come here.
    #[inline]
    pub(in crate::eval) fn is_exact(&self) -> bool {
        !self.assumptions.facts.iter().any(|fact| matches!(fact, Fact::Opaque))
    }

    pub(in crate::eval) fn is_guarded(&self) -> bool {
        self.assumptions.facts.iter().any(|fact| matches!(fact, Fact::Guard))
    }

    /// Whether some instance is known to come here.
    pub(in crate::eval) fn is_reachable(&mut self) -> bool {
        self.is_exact() && !self.system().contradicts_itself()
    }

    /// The facts, with equal inputs made one.
    pub(super) fn system(&mut self) -> System {
        let facts = self.assumptions.facts.iter().filter_map(|fact| match fact {
            Fact::AtLeastZero(term) => Some(self.inputs.canonical(term)),
            _ => None,
        });
        System(facts.collect())
    }

    /// The values that `term` may have, from the range of each atom alone.
    pub(in crate::eval) fn range_of(&self, term: &Term) -> Interval {
        let mut ends = [Some(term.constant); 2];
        for &(atom, coefficient) in &term.parts {
            let counter = match atom {
                Atom::Counter(index) => self.assumptions.counters.get(index as usize),
                Atom::Input(_) => None,
            };
            let Interval { low, high } = counter.map_or(Interval::ALL, |it| it.range);
            let factors = if coefficient > 0 { [low, high] } else { [high, low] };
            for (end, factor) in ends.iter_mut().zip(factors) {
                let finite = Some(factor).filter(|&it| it != i64::MIN && it != i64::MAX);
                *end = end
                    .zip(finite)
                    .and_then(|(end, it)| end.checked_add(it.checked_mul(coefficient)?));
            }
        }
        Interval { low: ends[0].unwrap_or(i64::MIN), high: ends[1].unwrap_or(i64::MAX) }
    }

    /// Whether `term` is at least 0 wherever the current place is reached.
    pub(in crate::eval) fn proves(&mut self, term: &Term) -> bool {
        let term = self.inputs.canonical(term);
        let range = self.range_of(&term);
        if range.low >= 0 || range.high < 0 {
            return range.low >= 0;
        }
        let facts = self.assumptions.facts.len();
        facts > 0 && self.budget.spend(4 * facts).is_ok() && self.system().implies(&term)
    }

    /// Whether `term` is other than 0 wherever the current place is reached.
    pub(in crate::eval) fn proves_not_zero(&mut self, term: &Term) -> bool {
        [term.plus(-1), term.opposite()].iter().flatten().any(|side| self.proves(side))
    }

    pub(in crate::eval) fn proves_within(&mut self, term: &Term, range: &SymbolicRange) -> bool {
        let margins = [term.minus(&range.low), range.high.minus(term)];
        margins.iter().all(|margin| margin.as_ref().is_some_and(|it| self.proves(it)))
    }

    /// The truth of `term >= 0`.
    pub(super) fn at_least_zero(&mut self, term: Option<Term>) -> Value {
        match term {
            Some(term) if self.proves(&term) => Value::Bool(true),
            Some(term) if term.opposite().is_some_and(|it| self.proves(&it)) => Value::Bool(false),
            Some(term) => Value::Condition(Rc::new(Condition::AtLeastZero(term))),
            None => Value::Missing,
        }
    }

    /// A new atom for some integer in `range`.
    pub(in crate::eval) fn some_integer_in(&mut self, range: Interval) -> Term {
        self.assumptions.counters.push(Counter { name: None, range });
        Atom::Counter(self.assumptions.counters.len() as u32 - 1).into()
    }

    /// A new atom for each member of `range` in turn.
    pub(in crate::eval) fn counter_over(
        &mut self,
        name: Option<String>,
        range: &SymbolicRange,
    ) -> Term {
        let ends =
            Interval { low: self.range_of(&range.low).low, high: self.range_of(&range.high).high };
        let member = self.some_integer_in(ends);
        self.assumptions.counters.last_mut().into_iter().for_each(|it| it.name = name.clone());
        self.assumptions.add_at_least_zero(member.minus(&range.low));
        self.assumptions.add_at_least_zero(range.high.minus(&member));
        member
    }

    /// What stands for each member of the symbolic `source` in turn, and the number of those if it
    /// is known. `None` where it is not known which members there are.
    pub(in crate::eval) fn assume_member(
        &mut self,
        name: String,
        source: &Value,
    ) -> Option<(Value, Option<Term>)> {
        let (member, count) = match source {
            Value::SymbolicArray(array) => {
                let count = self.size(&array.index_sets);
                for range in &array.index_sets {
                    self.assumptions.add_at_least_zero(range.high.minus(&range.low));
                }
                (array.each.clone(), count)
            }
            _ => {
                let range = source.as_range().filter(|it| !self.inputs.may_have_gaps(it))?;
                let count = self.length(&range);
                (self.counter_over(Some(name), &range).into(), count)
            }
        };
        self.is_exact().then_some((member, count))
    }

    /// The number of elements of a comprehension, as its loops are left one by one.
    pub(in crate::eval) fn product_of_counts(
        &mut self,
        outer: Option<Term>,
        inner: Option<Term>,
    ) -> Option<Term> {
        let [outer, inner] = [outer, inner].map(|count| count.filter(|it| !it.has_counters()));
        self.inputs.multiply(&outer?, &inner?)
    }

    /// Assumes that `condition` has the value `holds`. Tells whether that is still exact.
    pub(in crate::eval) fn assume(&mut self, condition: &Condition, holds: bool) -> bool {
        if !matches!(condition, Condition::Decision) {
            if !self.is_guarded() {
                self.assumptions.add(Fact::Guard);
            }
            self.learn(condition, holds);
        }
        self.is_exact()
    }

    fn learn(&mut self, condition: &Condition, holds: bool) {
        match (condition, holds) {
            (Condition::AtLeastZero(term), true) => {
                self.assumptions.add_at_least_zero(Some(term.clone()))
            }
            (Condition::AtLeastZero(term), false) => {
                self.assumptions.add_at_least_zero(term.opposite())
            }
            (Condition::Zero(term), true) => {
                self.assumptions.add_at_least_zero(Some(term.clone()));
                self.assumptions.add_at_least_zero(term.times(-1));
            }
            // `i != n` at an end of the range of `i` only shortens that range.
            (Condition::Zero(term), false) if self.proves(term) => {
                self.assumptions.add_at_least_zero(term.plus(-1))
            }
            (Condition::Zero(term), false) if term.times(-1).is_some_and(|it| self.proves(&it)) => {
                self.assumptions.add_at_least_zero(term.opposite());
            }
            (Condition::Zero(term), false) => self.assumptions.add(Fact::NotZero(term.clone())),
            (Condition::Not(inner), _) => self.learn(inner, !holds),
            (Condition::Both(left, right), true) => {
                self.learn(left, true);
                self.learn(right, true);
            }
            (Condition::Decision, _) => {}
            (Condition::Both(..), false) | (Condition::NotUnderstood, _) => {
                self.assumptions.add(Fact::Opaque)
            }
        }
    }

    /// Learns from an `assert` that cannot be decided. Only where it holds does anything follow.
    pub(in crate::eval) fn take_as_given(&mut self, condition: &Value, context: Context) {
        let Value::Condition(condition) = condition else { return };
        let mut pending = vec![&**condition];
        while let Some(part) = pending.pop() {
            match part {
                Condition::Both(left, right) => pending.extend([&**left, &**right]),
                Condition::Zero(term) if !term.has_counters() => self.require_zero(term, context),
                Condition::AtLeastZero(term) if !term.has_counters() => {}
                _ if self.assumptions.counters.is_empty() => {}
                _ => self.assumptions.add(Fact::Opaque),
            }
        }
    }

    /// Notes that MiniZinc stops here unless `term` is 0.
    pub(super) fn require_zero(&mut self, term: &Term, context: Context) {
        if !self.is_hypothetical() && context.reach == Reach::Certain {
            self.inputs.unite(term);
        }
    }
}
