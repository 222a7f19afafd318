//! Equality and order: the comparisons, the least and the greatest, and sorting.

use std::cmp::Ordering;

use super::Invocation;
use crate::diagnostics::Fault;
use crate::eval::value::{Array, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;

impl Evaluator<'_> {
    pub(super) fn comparison(&mut self, operator: Known, call: &Invocation) -> Eval {
        let [left, right] = call.values else { return Ok(Value::Unknown) };
        let is_strict = matches!(operator, Known::Equal | Known::NotEqual);
        match (left, right) {
            (Value::Unknown, _) | (_, Value::Unknown) => return Ok(Value::Unknown),
            (Value::Absent, _) | (_, Value::Absent) if !is_strict => return Ok(true.into()),
            (Value::Array(left), Value::Array(right)) if !left.has_index_sets_of(right) => {
                return self.different_index_sets([left, right], call);
            }
            _ => self.spend_on(left)?,
        }
        let holds = match operator {
            Known::Equal | Known::WeakEqual => Ordering::is_eq,
            Known::NotEqual | Known::WeakNotEqual => Ordering::is_ne,
            Known::Less => Ordering::is_lt,
            Known::LessEqual => Ordering::is_le,
            Known::Greater => Ordering::is_gt,
            _ => Ordering::is_ge,
        };
        let ty = call.types[0].base();
        let is_order = !is_strict && !matches!(operator, Known::WeakEqual | Known::WeakNotEqual);
        if is_order && self.types.contains_union(ty) && !self.types.is_graph_type(ty) {
            let places = self.place_in(left, ty).zip(self.place_in(right, ty));
            return Ok(places.map(|(left, right)| holds(left.cmp(&right))).into());
        }
        Ok(left.compare(right).map(holds).into())
    }

    pub(super) fn different_index_sets(&mut self, arrays: [&Array; 2], call: &Invocation) -> Eval {
        if arrays.iter().all(|array| array.len() == 0) {
            return Ok(Value::Unknown);
        }
        let [left, right] = [0, 1].map(|side| {
            let sets = arrays[side].index_sets.iter().copied().map(Some);
            self.show_index_sets(sets, self.type_of(call.arguments[side]))
        });
        self.error(call.expr, Fault::DifferentIndexSets { left, right })
    }

    /// `count` with a value to look for, and perhaps the number of times that it must occur.
    pub(super) fn occurrences(&mut self, call: &Invocation) -> Eval {
        let [whole @ Value::Array(array), wanted, rest @ ..] = call.values else {
            return Ok(Value::Unknown);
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
    pub(super) fn extreme(&mut self, known: Known, call: &Invocation) -> Eval {
        let wanted = if known == Known::Min { Ordering::Less } else { Ordering::Greater };
        match call.values {
            [Value::Set(set)] => match if known == Known::Min { set.min() } else { set.max() } {
                Some(end) => Ok(Value::from_bound(end)),
                None => self.undefined(call.expr, self.empty(call, "set")),
            },
            [Value::Array(array)] if self.has_no_values(array, call)? => {
                self.undefined(call.expr, self.empty(call, "array"))
            }
            [Value::Array(array)] => Ok(furthest(self.paid_elements(array)?, wanted)),
            [_, _] => Ok(furthest(call.values.iter().cloned(), wanted)),
            _ => Ok(Value::Unknown),
        }
    }

    fn has_no_values(&mut self, array: &Array, call: &Invocation) -> Eval<bool> {
        let has_optional_decisions =
            self.types.element(call.types[0]).is_some_and(|it| it.is_opt() && it.is_var());
        Ok(!has_optional_decisions
            && self.paid_elements(array)?.all(|it| matches!(it, Value::Absent)))
    }

    /// `sort` and `sort_by`, which keep the order of equal keys.
    pub(super) fn sort(&mut self, known: Known, call: &Invocation) -> Eval {
        let (array, keys) = match (known, call.values) {
            (Known::Sort, [Value::Array(array)]) => (array, array),
            (Known::SortBy, [Value::Array(array), Value::Array(keys)]) => (array, keys),
            _ => return Ok(Value::Unknown),
        };
        if array.len() != keys.len()
            || !self.paid_elements(keys)?.all(|key| key.as_float().is_some())
        {
            return Ok(Value::Unknown);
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
pub(super) fn furthest(values: impl Iterator<Item = Value>, direction: Ordering) -> Value {
    let mut best = Value::Unknown;
    for value in values.filter(|value| !matches!(value, Value::Absent)) {
        if value.as_float().is_none() {
            return Value::Unknown;
        }
        if value.compare(&best).is_none_or(|order| order == direction) {
            best = value;
        }
    }
    best
}
