//! The connectives and quantifiers, in a logic whose third value is unknown.

use super::{Invocation, Outcome};
use crate::eval::value::Value;
use crate::syntax::Known;

pub(super) fn connective(operator: Known, operands: &[Value]) -> Value {
    let (left, right) = match operands {
        [Value::Bool(value)] => return (!value).into(),
        [Value::Absent] => return Value::Absent,
        [left, right] => (left, right),
        _ => return Value::Missing,
    };
    let both = left.as_bool().zip(right.as_bool());
    let has_absent = matches!(left, Value::Absent) || matches!(right, Value::Absent);
    let negated = |value: &Value| value.as_bool().map_or(value.clone(), |holds| (!holds).into());
    match operator {
        Known::And => decided_by(false, [left.clone(), right.clone()]),
        Known::Or => decided_by(true, [left.clone(), right.clone()]),
        Known::Implies | Known::ImpliedBy | Known::Equivalent if has_absent => true.into(),
        Known::Xor if matches!(right, Value::Absent) => true.into(),
        Known::Xor if has_absent => negated(right),
        Known::Implies => decided_by(true, [negated(left), right.clone()]),
        Known::ImpliedBy => decided_by(true, [left.clone(), negated(right)]),
        Known::Equivalent => both.map(|(left, right)| left == right).into(),
        _ => both.map(|(left, right)| left != right).into(),
    }
}

impl Invocation<'_, '_> {
    pub(super) fn quantifier(&self, known: Known) -> Outcome {
        let [Value::Array(array)] = self.values else { return Ok(Value::Missing) };
        Ok(decided_by(known == Known::Exists, self.paid_elements(array)?))
    }
}

/// A disjunction, which `true` decides, or a conjunction, which `false` does.
pub(super) fn decided_by(decisive: bool, values: impl IntoIterator<Item = Value>) -> Value {
    let mut result = Value::Bool(!decisive);
    for value in values {
        match value {
            Value::Bool(holds) if holds == decisive => return value,
            Value::Bool(_) | Value::Absent => {}
            _ => result = Value::undecided([&result, &value]),
        }
    }
    result
}
