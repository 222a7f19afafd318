//! From numbers to the members of an enum, and from a member to its neighbours.

use super::Invocation;
use crate::diagnostics::Fault;
use crate::eval::value::{IntSet, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;
use crate::types::{Kind, Ty};

impl Evaluator<'_> {
    /// All the values of an enum, or of `int`.
    pub(super) fn universe(&mut self, ty: Ty) -> Option<Interval> {
        match *self.types.kind(ty) {
            Kind::Enum(name) => Some(self.enumeration(name)?.members()),
            // The body of a generic function has `int` for whichever enum it is called with.
            Kind::Int if !self.is_in_generic_function() => {
                Some(Interval { low: i64::MIN, high: i64::MAX })
            }
            _ => None,
        }
    }

    pub(super) fn function_of_enum(&mut self, known: Known, call: &Invocation) -> Eval {
        let step = match known {
            Known::EnumOf => {
                return Ok(self.types.element(call.result).and_then(|it| self.universe(it)).into());
            }
            Known::EnumNext => 1,
            Known::EnumPrev => -1,
            _ => 0,
        };
        let (members, value) = match call.values {
            [value] => (self.universe(call.result).into(), value),
            [members, value] => (members.clone(), value),
            _ => return Ok(Value::Unknown),
        };
        let Some(members) = members.as_set() else { return Ok(Value::Unknown) };
        self.elementwise(value, |evaluator, value| evaluator.member_at(value, step, members, call))
    }

    /// The member that comes `step` after `value`, or the members that a set of numbers names.
    fn member_at(&mut self, value: &Value, step: i64, members: &IntSet, call: &Invocation) -> Eval {
        self.spend_on(value)?;
        match value {
            Value::Absent => Ok(Value::Absent),
            Value::Int(number) => match number.checked_add(step) {
                Some(member) if !members.contains(member) => self.no_such_member(value, call),
                member => Ok(member.into()),
            },
            Value::Set(set) if set.is_subset(members) => Ok(value.clone()),
            Value::Set(_) => self.no_such_member(value, call),
            _ => Ok(Value::Unknown),
        }
    }

    fn no_such_member(&mut self, value: &Value, call: &Invocation) -> Eval {
        let ty = self.types.scalar(call.types.last().copied().unwrap_or(Ty::INT));
        let argument = self.brief(value, ty).unwrap_or_default();
        let function = self.callee_name(call.expr);
        self.undefined(call.expr, Fault::NoSuchMember { function, argument })
    }
}
