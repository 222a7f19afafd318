//! Optional values.

use super::Invocation;
use crate::diagnostics::Fault;
use crate::eval::value::Value;
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;

impl Evaluator<'_> {
    pub(super) fn optional(&mut self, known: Known, call: &Invocation) -> Eval {
        match (known, call.values) {
            (_, [Value::Unknown]) => Ok(Value::Unknown),
            (Known::Occurs, [value]) => Ok((!matches!(value, Value::Absent)).into()),
            (Known::Absent, [value]) => Ok(matches!(value, Value::Absent).into()),
            (_, [value]) => {
                self.elementwise(value, |evaluator, value| evaluator.deopt(value, call))
            }
            _ => Ok(Value::Unknown),
        }
    }

    fn deopt(&mut self, value: &Value, call: &Invocation) -> Eval {
        match value {
            // An absent decision has some value underneath.
            Value::Absent if self.types.has_decisions(call.types[0]) => Ok(Value::Unknown),
            Value::Absent => {
                self.undefined(call.expr, Fault::Absent { function: self.callee_name(call.expr) })
            }
            _ => Ok(value.clone()),
        }
    }
}
