//! What a model may ask about a decision. It is answered only for one whose value is known.

use std::cmp::Ordering;

use super::comparison::furthest;
use super::sets::union_of;
use super::{Invocation, Outcome};
use crate::eval::value::{IntSet, Value};
use crate::syntax::Known;

impl Invocation<'_, '_> {
    pub(super) fn reflection(&self, known: Known) -> Outcome {
        let [value] = self.values else { return Ok(Value::Missing) };
        Ok(match (known, value) {
            (Known::Fix, _) => value.clone(),
            (Known::IsFixed | Known::HasBounds | Known::HasUbSet, _) => {
                let is_par = !self.runtime.types.has_decisions(self.ty(0)) && !value.is_unknown();
                let is_bounded = value.as_float().is_some_and(f64::is_finite)
                    || value.as_set().is_some_and(IntSet::is_finite);
                (is_par && (known == Known::IsFixed || is_bounded)).then_some(true).into()
            }
            (Known::Lb | Known::Ub, _) => self.elementwise(value, |value| Ok(occurring(value)))?,
            (Known::Dom, _) => domain([value.clone()].into_iter()).into(),
            (Known::LbArray | Known::UbArray, Value::Array(array)) if array.len() == 0 => {
                self.error(self.empty("array"))?
            }
            (_, Value::Array(array)) => {
                self.spend_on(value)?;
                let elements = self.paid_elements(array)?;
                match known {
                    Known::DomArray => {
                        domain(elements.filter(|it| !matches!(it, Value::Absent))).into()
                    }
                    Known::DomBoundsArray => {
                        domain(elements).filter(|it| !it.is_empty()).map(|it| it.hull()).into()
                    }
                    Known::LbArray if self.runtime.types.element(self.call.ty).is_some() => {
                        elements.reduce(|left, right| intersection(&left, &right).into()).into()
                    }
                    Known::LbArray => furthest(elements.map(|it| occurring(&it)), Ordering::Less),
                    _ if self.runtime.types.element(self.call.ty).is_some() => {
                        union_of(elements).into()
                    }
                    _ => furthest(elements.map(|it| occurring(&it)), Ordering::Greater),
                }
            }
            _ => Value::Missing,
        })
    }
}

fn occurring(value: &Value) -> Value {
    if matches!(value, Value::Absent) { Value::Missing } else { value.clone() }
}

fn domain(values: impl Iterator<Item = Value>) -> Option<IntSet> {
    values.map(|value| value.as_int()).collect()
}

fn intersection(left: &Value, right: &Value) -> Option<IntSet> {
    Some(left.as_set()?.intersection(right.as_set()?))
}
