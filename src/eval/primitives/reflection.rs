//! What a model may ask about a decision. It is answered only for one whose value is known.

use std::cmp::Ordering;

use super::Invocation;
use super::comparison::furthest;
use super::sets::union_of;
use crate::eval::value::{IntSet, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;

impl Evaluator<'_> {
    pub(super) fn reflection(&mut self, known: Known, call: &Invocation) -> Eval {
        let [value] = call.values else { return Ok(Value::Unknown) };
        Ok(match (known, value) {
            (Known::Fix, _) => value.clone(),
            // In a generic function, a decision may have a par type.
            (Known::IsFixed | Known::HasBounds | Known::HasUbSet, _) => {
                let is_par = !self.is_var(call.arguments[0]) && !self.is_in_generic_function();
                let is_bounded = value.as_float().is_some_and(f64::is_finite)
                    || value.as_set().is_some_and(IntSet::is_finite);
                (is_par && (known == Known::IsFixed || is_bounded)).then_some(true).into()
            }
            (Known::Lb | Known::Ub, _) => {
                self.elementwise(value, |_, value| Ok(occurring(value)))?
            }
            (Known::Dom, _) => domain([value.clone()].into_iter()).into(),
            (Known::LbArray | Known::UbArray, Value::Array(array)) if array.len() == 0 => {
                self.error(call.expr, self.empty(call, "array"))?
            }
            (_, Value::Array(array)) => {
                self.spend_on(value)?;
                let elements = self.paid_elements(array)?;
                match known {
                    Known::DomArray => {
                        domain(elements.filter(|it| !matches!(it, Value::Absent))).into()
                    }
                    Known::DomBoundsArray => domain(elements).and_then(|it| hull(&it)).into(),
                    Known::LbArray if self.types.element(call.result).is_some() => {
                        elements.reduce(|left, right| intersection(&left, &right).into()).into()
                    }
                    Known::LbArray => furthest(elements.map(|it| occurring(&it)), Ordering::Less),
                    _ if self.types.element(call.result).is_some() => union_of(elements).into(),
                    _ => furthest(elements.map(|it| occurring(&it)), Ordering::Greater),
                }
            }
            _ => Value::Unknown,
        })
    }
}

fn occurring(value: &Value) -> Value {
    if matches!(value, Value::Absent) { Value::Unknown } else { value.clone() }
}

fn domain(values: impl Iterator<Item = Value>) -> Option<IntSet> {
    values.map(|value| value.as_int()).collect()
}

fn intersection(left: &Value, right: &Value) -> Option<IntSet> {
    Some(left.as_set()?.intersection(right.as_set()?))
}

fn hull(set: &IntSet) -> Option<Interval> {
    Some(Interval { low: set.min()?, high: set.max()? })
}
