//! Optional values.

use super::{Invocation, Outcome, undefined};
use crate::diagnostics::Fault;
use crate::eval::value::Value;
use crate::syntax::Known;

impl Invocation<'_, '_> {
    pub(super) fn optional(&self, known: Known) -> Outcome {
        match (known, self.values) {
            (_, [value]) if value.is_unknown() => Ok(Value::Missing),
            (Known::Occurs, [value]) => Ok((!matches!(value, Value::Absent)).into()),
            (Known::Absent, [value]) => Ok(matches!(value, Value::Absent).into()),
            (_, [value]) => self.elementwise(value, |value| self.deopt(value)),
            _ => Ok(Value::Missing),
        }
    }

    fn deopt(&self, value: &Value) -> Outcome {
        match value {
            // An absent decision has some value underneath.
            Value::Absent if self.runtime.types.has_decisions(self.ty(0)) => Ok(Value::Missing),
            Value::Absent => undefined(Fault::Absent { function: self.name() }),
            _ => Ok(value.clone()),
        }
    }
}
