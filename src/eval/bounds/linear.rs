//! Weighted sums of variables. A truth value is one too: 1 for true and 0 for false.

use std::rc::Rc;

use smallvec::SmallVec;

use super::range::EXACT;
use super::store::VariableId;
use crate::eval::value::Value;

#[derive(Clone, Debug, Default)]
pub(in crate::eval) struct Linear {
    /// Each variable with its coefficient.
    pub(super) terms: SmallVec<[(VariableId, f64); 2]>,
    pub(super) constant: f64,
}

impl Linear {
    pub(super) fn constant(constant: f64) -> Linear {
        Linear { terms: SmallVec::new(), constant }
    }

    /// `None` for what is no number, or not known.
    pub(super) fn of(value: &Value) -> Option<Linear> {
        let mut sum = Linear::default();
        sum.add(1.0, value).then_some(sum)
    }

    /// `left - right`, if [`Linear::add`] can take both.
    pub(super) fn difference(left: &Value, right: &Value) -> Option<Linear> {
        let mut difference = Linear::of(left)?;
        difference.add(-1.0, right).then_some(difference)
    }

    /// Takes over the terms where nothing else holds them, so that a long sum copies nothing.
    pub(super) fn taken_from(value: Value) -> Option<Linear> {
        match value {
            Value::Linear(sum) => Some(Rc::unwrap_or_clone(sum)),
            value => Linear::of(&value),
        }
    }

    /// Adds `factor` times `value`. Tells whether that is a number, and small enough to be exact.
    #[must_use]
    pub(super) fn add(&mut self, factor: f64, value: &Value) -> bool {
        let first = self.terms.len();
        let constant = match value {
            &Value::Variable(variable) => {
                self.terms.push((variable, factor));
                0.0
            }
            Value::Linear(other) => {
                self.terms.extend(other.terms.iter().map(|&(it, weight)| (it, weight * factor)));
                other.constant
            }
            _ => value.as_float().unwrap_or(f64::NAN),
        };
        self.constant += factor * constant;
        let weights = self.terms[first..].iter().map(|it| it.1);
        weights.chain([constant, factor * constant, self.constant]).all(|it| it.abs() < EXACT)
    }

    /// Leaves one term for each variable, and none with the coefficient 0.
    pub(super) fn simplify(&mut self) {
        self.terms.sort_by_key(|term| term.0);
        self.terms.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            if is_same {
                kept.1 += next.1;
            }
            is_same
        });
        self.terms.retain(|term| term.1 != 0.0);
    }

    pub(super) fn as_variable(&self) -> Option<VariableId> {
        match self.terms[..] {
            [(variable, 1.0)] if self.constant == 0.0 => Some(variable),
            _ => None,
        }
    }
}

impl From<Linear> for Value {
    fn from(sum: Linear) -> Value {
        match sum.as_variable() {
            Some(variable) => Value::Variable(variable),
            None if !sum.terms.is_empty() => Value::Linear(Rc::new(sum)),
            None if sum.constant.fract() == 0.0 => Value::Int(sum.constant as i64),
            None => Value::Float(sum.constant),
        }
    }
}
