//! Why a value is not known, and how that carries over to what is made of it.

use super::{Elements, Value};
use crate::eval::budget::{Budget, Exhausted};
use crate::eval::failures::FailureId;
use crate::types::{Ty, Types};

/// How many parts of a value are looked at where nothing pays for the look.
const GLANCE: usize = 32;
/// A value with more parts than this does not count as known.
const MOST_PARTS: usize = 1 << 20;

impl Value {
    /// A decision of which nothing more is known.
    pub(in crate::eval) const DECISION: Value = Value::Decision(None);

    #[inline]
    pub(in crate::eval) fn is_unknown(&self) -> bool {
        self.is_variable() || matches!(self, Value::Decision(_) | Value::Missing | Value::Failed(_))
    }

    #[inline]
    pub(in crate::eval) fn is_variable(&self) -> bool {
        matches!(self, Value::Variable(_) | Value::Linear(_) | Value::SetVariable(_))
    }

    pub(in crate::eval) fn is_symbolic(&self) -> bool {
        use Value::{Condition, SymbolicArray, SymbolicRange, Term};
        matches!(self, Term(_) | SymbolicRange(_) | SymbolicArray(_) | Condition(_))
    }

    /// Whether every part of the value is known.
    pub(in crate::eval) fn is_known(&self) -> bool {
        let mut parts = self.parts();
        parts.by_ref().take(MOST_PARTS).all(|it| !it.is_unknown() && !it.is_symbolic())
            && parts.next().is_none()
    }

    pub(in crate::eval) fn has_unknown_elements(&self) -> bool {
        self.parts().take(GLANCE).any(|it| it.is_unknown() || it.is_symbolic())
    }

    /// Any value of `ty`.
    pub(in crate::eval) fn unknown_of(types: &Types, ty: Ty) -> Value {
        if types.has_decisions(ty) { Value::DECISION } else { Value::Missing }
    }

    /// What cannot be computed from `operands`. One decision among them makes a decision of a
    /// `var` result, even beside missing data.
    pub(in crate::eval) fn unknown_from<'v>(
        operands: impl IntoIterator<Item = &'v Value>,
        is_var: bool,
    ) -> Value {
        let (mut has_decision, mut has_missing) = (false, false);
        for part in operands.into_iter().take(GLANCE).flat_map(|it| it.parts().take(GLANCE)) {
            match part {
                Value::Failed(_) => return part.clone(),
                Value::Decision(_) => has_decision = true,
                Value::SymbolicArray(_) => {}
                _ => has_missing |= part.is_unknown() || part.is_symbolic(),
            }
        }
        if is_var && (has_decision || !has_missing) { Value::DECISION } else { Value::Missing }
    }

    /// The outcome of truth values that do not settle it. A missing one might, so it goes before
    /// a decision.
    pub(in crate::eval) fn undecided<'v>(operands: impl IntoIterator<Item = &'v Value>) -> Value {
        let mut outcome = Value::DECISION;
        for operand in operands {
            match operand {
                Value::Failed(_) => return operand.clone(),
                Value::Decision(_) | Value::Bool(_) | Value::Absent => {}
                _ => outcome = Value::Missing,
            }
        }
        outcome
    }

    /// Makes a symbolic value plainly unknown.
    pub(in crate::eval) fn forget_terms(&mut self) {
        *self = match self {
            Value::SymbolicArray(array) if array.each.is_unknown() => array.each.without_bounds(),
            _ => Value::Missing,
        };
    }

    pub(in crate::eval) fn without_bounds(&self) -> Value {
        if let Value::Decision(_) = self { Value::DECISION } else { self.clone() }
    }

    /// The first failure in the value that `is_wanted`.
    pub(in crate::eval) fn find_failure(
        &self,
        budget: &Budget,
        is_wanted: &dyn Fn(FailureId) -> bool,
    ) -> Result<Option<FailureId>, Exhausted> {
        for part in self.parts() {
            budget.spend(1)?;
            if let Value::Failed(Some(id)) = *part
                && is_wanted(id)
            {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    /// The value and all inside it, but for the numbers in flat arrays. An element that is
    /// repeated comes once.
    pub(in crate::eval) fn parts(&self) -> impl Iterator<Item = &Value> {
        let mut pending = smallvec::SmallVec::<[_; 4]>::new();
        pending.push(std::slice::from_ref(self).iter());
        std::iter::from_fn(move || {
            let part = loop {
                match pending.last_mut()?.next() {
                    Some(part) => break part,
                    None => pending.pop(),
                };
            };
            pending.extend(Some(part.inner()).filter(|it| !it.is_empty()).map(<[_]>::iter));
            Some(part)
        })
    }

    fn inner(&self) -> &[Value] {
        match self {
            Value::Array(array) => match &*array.elements {
                Elements::Repeated(each, 1..) => std::slice::from_ref(each),
                Elements::Values(values) => values,
                _ => &[],
            },
            Value::SymbolicArray(array) => std::slice::from_ref(&array.each),
            Value::Tuple(fields) => fields,
            Value::Tagged(tagged) => std::slice::from_ref(&tagged.1),
            _ => &[],
        }
    }
}
