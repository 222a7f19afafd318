//! The functions of the library that are written in Rust. `stdlib/` defines the others with these.

use super::value::{Array, IntSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::diagnostics::Fault;
use crate::syntax::{ExprId, Known};
use crate::types::Ty;

/// One call of a primitive. Its values are coerced to the `types` of the overload's parameters.
pub(super) struct Invocation<'c> {
    pub(super) expr: ExprId,
    pub(super) arguments: &'c [ExprId],
    pub(super) values: &'c [Value],
    pub(super) types: &'c [Ty],
    pub(super) result: Ty,
}

impl Evaluator<'_> {
    pub(super) fn primitive(&mut self, known: Known, call: &Invocation) -> Eval {
        match (known, call.values) {
            (Known::Range, [low, high]) if call.types[0].base() != Ty::FLOAT => Ok(low
                .as_bound()
                .zip(high.as_bound())
                .map(|(low, high)| Interval { low, high })
                .into()),
            (Known::Minus, [Value::Int(value)]) => Ok(value.checked_neg().into()),
            (Known::Not, [Value::Bool(value)]) => Ok((!value).into()),
            (Known::And | Known::Or, [Value::Bool(_), right]) => Ok(right.clone()),
            (Known::Implies, [Value::Bool(true), right]) => Ok(right.clone()),
            (_, [sets @ .., Value::Array(array)])
                if known.reshaped_dimensions() == Some(sets.len()) =>
            {
                self.reshape(call, sets, array)
            }
            _ => Ok(Value::Unknown),
        }
    }

    fn reshape(&mut self, call: &Invocation, sets: &[Value], array: &Array) -> Eval {
        for ((set, &argument), &ty) in sets.iter().zip(call.arguments).zip(call.types) {
            if let Some(fault) = self.gaps(set, self.types.element(ty).unwrap_or(Ty::INT)) {
                return self.error(argument, fault);
            }
        }
        let index_sets = sets.iter().map(|set| set.as_set().and_then(IntSet::as_interval));
        let Some(index_sets) = index_sets.collect::<Option<Vec<_>>>() else {
            return Ok(Value::Unknown);
        };
        if Array::size(&index_sets) == array.len() {
            return Ok(array.reshaped(&index_sets).into());
        }
        let fault = Fault::ElementCount {
            function: self.callee_name(call.expr),
            index_sets: self.show_index_sets(index_sets.iter().copied().map(Some), call.result),
            expected: Array::size(&index_sets),
            found: array.len(),
        };
        self.error(call.expr, fault)
    }
}
