//! Equality and order: the comparisons, the least and the greatest, and sorting.

use std::cmp::Ordering;

use super::{Invocation, Outcome, undefined};
use crate::diagnostics::Fault;
use crate::eval::value::{Array, Interval, Value};
use crate::syntax::Known;

type Test = fn(Ordering) -> bool;

/// What a comparison asks of the order of its operands.
#[inline]
pub(super) fn test_of(operator: Known) -> Option<Test> {
    Some(match operator {
        Known::Equal => Ordering::is_eq,
        Known::NotEqual => Ordering::is_ne,
        Known::Less => Ordering::is_lt,
        Known::LessEqual => Ordering::is_le,
        Known::Greater => Ordering::is_gt,
        Known::GreaterEqual => Ordering::is_ge,
        _ => return None,
    })
}

/// A comparison with a decision. MiniZinc settles it if the declared bounds allow one outcome only.
#[inline]
pub(super) fn by_bounds(operator: Known, left: &Value, right: &Value) -> Option<Value> {
    let holds = test_of(operator)?;
    let bounds = |value: &Value| match *value {
        Value::Int(number) => Some(Interval { low: number, high: number }),
        Value::Decision(ref bounds) => bounds.as_deref().copied().filter(|it| !it.is_empty()),
        _ => None,
    };
    let Some((left, right)) = bounds(left).zip(bounds(right)) else { return Some(Value::DECISION) };
    let (least, most) = (left.low.cmp(&right.high), left.high.cmp(&right.low));
    let outcomes = [least, Ordering::Equal.clamp(least, most), most].map(holds);
    Some(if outcomes == [outcomes[0]; 3] { outcomes[0].into() } else { Value::DECISION })
}

impl Invocation<'_, '_> {
    pub(super) fn comparison(&self, operator: Known) -> Outcome {
        let [left, right] = self.values else { return Ok(Value::Missing) };
        let is_strict = matches!(operator, Known::Equal | Known::NotEqual);
        match (left, right) {
            _ if left.is_unknown() || right.is_unknown() => return Ok(Value::Missing),
            (Value::Absent, _) | (_, Value::Absent) if !is_strict => return Ok(true.into()),
            (Value::Array(left), Value::Array(right)) if !left.has_index_sets_of(right) => {
                return self.different_index_sets([left, right]);
            }
            _ => self.spend_on(left)?,
        }
        let holds = match operator {
            Known::WeakEqual => Some(Ordering::is_eq as Test),
            Known::WeakNotEqual => Some(Ordering::is_ne as Test),
            _ => test_of(operator),
        };
        // A tag tells values apart, but not their order.
        let is_order = !is_strict && !matches!(operator, Known::WeakEqual | Known::WeakNotEqual);
        let has_tags = self.runtime.types.contains_union(self.ty(0))
            && !self.runtime.is_keyed(self.runtime.types.leaf(self.ty(0)));
        Ok(left
            .compare(right)
            .zip(holds)
            .filter(|_| !is_order || !has_tags)
            .map(|(order, holds)| holds(order))
            .into())
    }

    pub(super) fn different_index_sets(&self, arrays: [&Array; 2]) -> Outcome {
        // `[]` has any number of dimensions.
        if arrays[0].index_sets.len() != arrays[1].index_sets.len() {
            return Ok(Value::Missing);
        }
        let [left, right] = [0, 1].map(|side| {
            let sets = arrays[side].index_sets.iter().copied().map(Some);
            self.runtime.show_index_sets(sets, self.ty(side))
        });
        self.error(Fault::DifferentIndexSets { left, right })
    }

    /// `count` with a value to look for, and perhaps the number of times that it must occur.
    pub(super) fn occurrences(&self) -> Outcome {
        let [whole @ Value::Array(array), wanted, rest @ ..] = self.values else {
            return Ok(Value::Missing);
        };
        self.spend_on(whole)?;
        let matches = array.iter().map(|element| Some(i64::from(element.compare(wanted)?.is_eq())));
        let count = Value::from(matches.sum::<Option<i64>>());
        Ok(match rest.first() {
            Some(required) => count.compare(required).map(Ordering::is_eq).into(),
            None => count,
        })
    }

    /// `min` and `max`.
    pub(super) fn extreme(&self, known: Known) -> Outcome {
        let wanted = if known == Known::Min { Ordering::Less } else { Ordering::Greater };
        match self.values {
            [Value::Set(set)] => match if known == Known::Min { set.min() } else { set.max() } {
                Some(end) => Ok(Value::from_bound(end)),
                None => undefined(self.empty("set")),
            },
            [Value::Array(array)] if self.has_no_values(array)? => undefined(self.empty("array")),
            [Value::Array(array)] => Ok(furthest(self.paid_elements(array)?, wanted)),
            [_, _] => Ok(furthest(self.values.iter().cloned(), wanted)),
            _ => Ok(Value::Missing),
        }
    }

    fn has_no_values(&self, array: &Array) -> Outcome<bool> {
        let has_optional_decisions =
            self.runtime.types.element(self.ty(0)).is_some_and(|it| it.is_opt() && it.is_var());
        Ok(!has_optional_decisions
            && self.paid_elements(array)?.all(|it| matches!(it, Value::Absent)))
    }

    /// `sort` and `sort_by`, which keep the order of equal keys.
    pub(super) fn sort(&self, known: Known) -> Outcome {
        let (array, keys) = match (known, self.values) {
            (Known::Sort, [Value::Array(array)]) => (array, array),
            (Known::SortBy, [Value::Array(array), Value::Array(keys)]) => (array, keys),
            _ => return Ok(Value::Missing),
        };
        if array.len() != keys.len()
            || !self.paid_elements(keys)?.all(|key| key.as_float().is_some())
        {
            return Ok(Value::Missing);
        }
        self.spend(array.len().saturating_mul(4))?;
        let mut order: Vec<usize> = (0..array.len()).collect();
        order.sort_by(|&left, &right| {
            keys.elements.get(left).compare(&keys.elements.get(right)).unwrap_or(Ordering::Equal)
        });
        let sorted = order.into_iter().map(|position| array.elements.get(position));
        Ok(Array::list(sorted.collect()).into())
    }
}

/// The number that lies furthest in one direction, of those that occur.
pub(in crate::eval) fn furthest(values: impl Iterator<Item = Value>, direction: Ordering) -> Value {
    let mut best = Value::Missing;
    for value in values.filter(|value| !matches!(value, Value::Absent)) {
        if value.as_float().is_none() {
            return Value::Missing;
        }
        if value.compare(&best).is_none_or(|order| order == direction) {
            best = value;
        }
    }
    best
}
