//! Ranges and the operations on sets.

use std::cmp::Ordering;

use super::logic::decided_by;
use super::{Invocation, Outcome};
use crate::eval::value::{Array, FloatSet, IntSet, Interval, Value};
use crate::syntax::Known;
use crate::types::Ty;

impl Invocation<'_, '_> {
    pub(super) fn range(&self, operator: Known) -> Value {
        match self.values {
            [low, high] if self.ty(0).base() == Ty::FLOAT => {
                let ends = low.as_float().zip(high.as_float());
                ends.map(|ends| FloatSet::from_iter([ends])).into()
            }
            _ => self.ends(operator).and_then(|ends| without_open_ends(operator, ends)).into(),
        }
    }

    /// An end that is not written is that of the type, or of the set that is given.
    fn ends(&self, operator: Known) -> Option<Interval> {
        use Known::*;
        match (operator, self.values) {
            (_, [low, high]) => Some(Interval { low: low.as_bound()?, high: high.as_bound()? }),
            (_, [Value::Set(set)]) => Some(Interval { low: set.min()?, high: set.max()? }),
            (UpTo | UpToAbove | UpToBelow | UpToBetween, [high]) => {
                Some(Interval { high: high.as_bound()?, ..self.universe(self.ty(0))? })
            }
            (_, [low]) => Some(Interval { low: low.as_bound()?, ..self.universe(self.ty(0))? }),
            _ => None,
        }
    }

    pub(super) fn membership(&self) -> Outcome {
        Ok(match self.values {
            [member, _] if member.is_unknown() => Value::Missing,
            [Value::Absent, _] if self.call.ty.is_var() => Value::Missing,
            [Value::Absent, Value::Set(_) | Value::FloatSet(_)] => false.into(),
            [member, Value::Set(set)] => member
                .as_int()
                .map(|it| set.contains(it))
                .or(set.is_empty().then_some(false))
                .into(),
            [member, Value::FloatSet(set)] => member.as_float().map(|it| set.contains(it)).into(),
            [member, whole @ Value::Array(array)] => {
                self.spend_on(whole)?;
                let is_member =
                    |element: Value| element.compare(member).map(Ordering::is_eq).into();
                decided_by(true, self.paid_elements(array)?.map(is_member))
            }
            _ => Value::Missing,
        })
    }

    pub(super) fn set_operation(&self, operator: Known) -> Outcome {
        self.values.iter().try_for_each(|set| self.spend_on(set))?;
        // `{}` is held as a set of integers, whatever it stands beside.
        let as_floats = |set: &Value| match set {
            Value::Set(set) if set.is_empty() => FloatSet::default().into(),
            _ => set.clone(),
        };
        let has_floats = self.values.iter().any(|it| matches!(it, Value::FloatSet(_)));
        let floats = has_floats.then(|| Vec::from_iter(self.values.iter().map(as_floats)));
        Ok(match floats.as_deref().unwrap_or(self.values) {
            [Value::Set(left), Value::Set(right)] => match operator {
                Known::Subset => left.is_subset(right).into(),
                Known::Superset => right.is_subset(left).into(),
                Known::Union => left.union(right).into(),
                Known::Intersect => left.intersection(right).into(),
                Known::Diff => left.difference(right).into(),
                _ => left.difference(right).union(&right.difference(left)).into(),
            },
            [Value::FloatSet(left), Value::FloatSet(right)] => match operator {
                Known::Subset => (left.union(right) == **right).into(),
                Known::Superset => (left.union(right) == **left).into(),
                Known::Union => left.union(right).into(),
                Known::Intersect => left.intersection(right).into(),
                _ => Value::Missing,
            },
            _ => Value::Missing,
        })
    }

    pub(super) fn function_of_sets(&self, known: Known) -> Outcome {
        let [value] = self.values else { return Ok(Value::Missing) };
        self.spend_on(value)?;
        Ok(match (known, value) {
            (Known::Card, Value::Set(set)) if set.is_finite() => {
                i64::try_from(set.len()).ok().into()
            }
            (Known::Card, Value::Array(attributes)) => Value::Int(attributes.len() as i64),
            (Known::Card, Value::FloatSet(set)) if set.is_discrete() => {
                Value::Int(set.ranges().len() as i64)
            }
            (Known::Card, Value::Set(_) | Value::FloatSet(_)) => Value::from_bound(i64::MAX),
            (Known::ArrayUnion, Value::Array(sets)) => union_of(sets.iter()).into(),
            (Known::SetToRanges, Value::Set(set)) => {
                let ends = set.intervals().iter().flat_map(|it| [it.low, it.high]);
                Array::list(ends.map(Value::from_bound).collect()).into()
            }
            (Known::SetToRanges, Value::FloatSet(set)) => {
                let ends = set.ranges().iter().flat_map(|&(low, high)| [low, high]);
                Array::list(ends.map(Value::Float).collect()).into()
            }
            _ => Value::Missing,
        })
    }
}

/// Leaves out the ends at which the operator has a `<`. Infinity has no neighbour.
pub(in crate::eval) fn without_open_ends(operator: Known, mut ends: Interval) -> Option<Interval> {
    use Known::*;
    let finite = |end: i64| (end != i64::MIN && end != i64::MAX).then_some(end);
    let is_between = matches!(operator, RangeBetween | UpToBetween | FromBetween);
    if is_between || matches!(operator, RangeAbove | UpToAbove | FromAbove) {
        ends.low = finite(ends.low)? + 1;
    }
    if is_between || matches!(operator, RangeBelow | UpToBelow | FromBelow) {
        ends.high = finite(ends.high)? - 1;
    }
    Some(ends)
}

pub(super) fn union_of(sets: impl Iterator<Item = Value>) -> Option<IntSet> {
    let mut intervals = Vec::new();
    for set in sets {
        intervals.extend_from_slice(set.as_set()?.intervals());
    }
    Some(intervals.into_iter().collect())
}
