//! The values that each variable has left.

use std::rc::Rc;

use super::VariableId;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::{EXACT, Range};
use crate::eval::value::{IntSet, Interval, Value};

/// How far a solver may stray from a bound on floats: absolutely, and for each unit of magnitude.
const TOLERANCE: (f64, f64) = (1e-6, 1e-9);
/// What rounding may do to a float, for each unit of magnitude.
const ROUNDING: f64 = 1e-13;
/// A domain with more gaps than this counts as having none.
pub(in crate::eval::bounds) const MOST_GAPS: usize = 200;

pub(in crate::eval::bounds) fn tolerance(magnitude: f64) -> f64 {
    TOLERANCE.0 + TOLERANCE.1 * magnitude.abs()
}

/// A variable has no value left.
pub(super) struct Empty;

pub(super) type Narrowed = Result<(), Empty>;

#[derive(Clone, Debug)]
pub(in crate::eval::bounds) struct Domain {
    pub(in crate::eval::bounds) range: Range,
    pub(in crate::eval::bounds) is_integer: bool,
    /// Where there are gaps, a set that holds the values and perhaps others outside the range.
    within: Option<Rc<IntSet>>,
}

impl Domain {
    pub(in crate::eval::bounds) const TRUTH: Domain = Domain::new(Range::TRUTH, true);

    pub(in crate::eval::bounds) const fn new(range: Range, is_integer: bool) -> Domain {
        Domain { range, is_integer, within: None }
    }

    pub(in crate::eval::bounds) fn of_set(set: &Rc<IntSet>) -> Domain {
        let within = (2..=MOST_GAPS).contains(&set.intervals().len()).then(|| set.clone());
        Domain { range: Range::of_integers(set.hull()), is_integer: true, within }
    }

    pub(in crate::eval::bounds) fn members(&self) -> IntSet {
        let all = IntSet::from(self.range.integers());
        self.within.as_ref().map_or(all.clone(), |set| all.intersection(set))
    }

    /// How far to widen a bound that was computed, with rounding, from numbers of `magnitude`.
    pub(super) fn slack(&self, magnitude: f64) -> f64 {
        if self.is_integer { tolerance(magnitude) } else { ROUNDING * magnitude.abs() }
    }

    pub(super) fn has_gaps(&self) -> bool {
        self.within.is_some()
    }

    pub(super) fn contains(&self, value: f64) -> bool {
        self.range.contains(value)
            && value.fract() == 0.0
            && self.within.as_ref().is_none_or(|set| set.contains(value as i64))
    }

    /// Whether no end is rounded, so that [`Domain::members`] is exact.
    pub(in crate::eval::bounds) fn is_exact(&self) -> bool {
        self.is_integer && self.range.extreme().abs() < EXACT
    }
}

#[derive(Clone, Default)]
pub(in crate::eval::bounds) struct Domains {
    all: Vec<Domain>,
    /// For each variable, one that it is known to equal; or itself.
    equals: Vec<VariableId>,
    /// The variables that have changed since this was last emptied.
    pub(super) changed: Vec<VariableId>,
    /// The gaps that have been walked, and not yet paid for.
    pub(super) unpaid: usize,
}

impl std::ops::Index<VariableId> for Domains {
    type Output = Domain;

    #[inline]
    fn index(&self, variable: VariableId) -> &Domain {
        &self.all[variable.index()]
    }
}

impl Domains {
    pub(super) fn add(&mut self, domain: Domain) -> VariableId {
        let variable = VariableId(self.all.len() as u32);
        self.all.push(domain);
        self.equals.push(variable);
        variable
    }

    pub(in crate::eval::bounds) fn iter(&self) -> impl Iterator<Item = &Domain> {
        self.all.iter()
    }

    pub(in crate::eval::bounds) fn range_of_sum(&self, sum: &Linear) -> Range {
        let terms = sum.terms.iter().map(|&(it, weight)| self.range_of_term(it, weight));
        terms.fold(Range::point(sum.constant), Range::plus)
    }

    pub(in crate::eval::bounds) fn range_of(&self, value: &Value) -> Range {
        match value {
            &Value::Variable(variable) => self[variable].range,
            Value::Linear(sum) => self.range_of_sum(sum),
            _ => value.as_float().filter(|it| it.is_finite()).map_or(Range::ALL, Range::point),
        }
    }

    pub(in crate::eval::bounds) fn is_integral(&self, sum: &Linear) -> bool {
        sum.constant.fract() == 0.0
            && sum.terms.iter().all(|&(it, weight)| self[it].is_integer && weight.fract() == 0.0)
    }

    /// The same for all variables that are known to be equal.
    pub(in crate::eval::bounds) fn representative(&self, mut variable: VariableId) -> VariableId {
        // A longer chain only hides an equality.
        for _ in 0..16 {
            variable = self.equals[variable.index()];
        }
        variable
    }

    pub(super) fn unite(&mut self, left: VariableId, right: VariableId) -> Narrowed {
        let roots = [left, right].map(|it| self.representative(it));
        if roots[0] != roots[1] {
            self.equals[roots[0].max(roots[1]).index()] = roots[0].min(roots[1]);
            self.changed.extend([left, right]);
        }
        for (from, to) in [(left, right), (right, left)] {
            if let Some(set) = self[from].within.clone() {
                self.keep(to, &set)?;
            }
        }
        Ok(())
    }

    /// Drops the values outside `range`.
    #[inline]
    pub(super) fn narrow(&mut self, variable: VariableId, range: Range) -> Narrowed {
        let old = self[variable].range;
        if range.low > old.low || range.high < old.high {
            return self.change_range(variable, range);
        }
        Ok(())
    }

    fn change_range(&mut self, variable: VariableId, mut range: Range) -> Narrowed {
        let domain = &mut self.all[variable.index()];
        let old = domain.range;
        if domain.is_integer {
            range = Range { low: range.low.ceil(), high: range.high.floor() };
        }
        // An end that has overflowed says nothing.
        let low = if range.low < f64::INFINITY { old.low.max(range.low) } else { old.low };
        let high = if range.high > f64::NEG_INFINITY { old.high.min(range.high) } else { old.high };
        if low > high {
            let is_rounded = !domain.is_integer || low.abs() >= EXACT;
            return if is_rounded && low - high <= tolerance(low) { Ok(()) } else { Err(Empty) };
        }
        let mut new = Range { low, high };
        if let Some(set) = domain.within.as_ref().filter(|_| new.extreme().abs() < EXACT) {
            self.unpaid += set.intervals().len();
            let left = set.intersection(&new.integers().into());
            if left.is_empty() {
                return Err(Empty);
            }
            new = Range::of_integers(left.hull());
        }
        if new != old {
            domain.range = new;
            self.changed.push(variable);
        }
        Ok(())
    }

    /// Drops the values that `set` lacks.
    pub(super) fn keep(&mut self, variable: VariableId, set: &IntSet) -> Narrowed {
        let domain = &mut self.all[variable.index()];
        if !domain.is_exact() || Range::of_integers(set.hull()).extreme().abs() >= EXACT {
            return match set.is_empty() {
                true => Err(Empty),
                false => self.narrow(variable, Range::of_integers(set.hull())),
            };
        }
        let old = domain.members();
        let new = old.intersection(set);
        self.unpaid += old.intervals().len() + new.intervals().len();
        if new.is_empty() {
            return Err(Empty);
        }
        if new.intervals().len() > MOST_GAPS {
            return self.narrow(variable, Range::of_integers(new.hull()));
        }
        if new != old {
            *domain = Domain::of_set(&Rc::new(new));
            self.changed.push(variable);
        }
        Ok(())
    }

    /// Drops one value of an integer.
    pub(super) fn remove(&mut self, variable: VariableId, value: f64) -> Narrowed {
        let domain = &self[variable];
        match () {
            () if !domain.is_exact() || !domain.contains(value) => Ok(()),
            () if value == domain.range.low => self.narrow(variable, Range::from(value + 1.0)),
            () if value == domain.range.high => self.narrow(variable, Range::up_to(value - 1.0)),
            () => {
                let below = Interval { high: value as i64 - 1, ..Interval::ALL };
                let above = Interval { low: value as i64 + 1, ..Interval::ALL };
                self.keep(variable, &IntSet::from_iter([below, above]))
            }
        }
    }
}
