//! From numbers to the members of an enum, and from a member to its neighbours.

use super::{Invocation, Outcome, undefined};
use crate::diagnostics::Fault;
use crate::eval::value::{IntSet, Interval, Value};
use crate::syntax::Known;
use crate::types::Ty;

impl Invocation<'_, '_> {
    /// The numbers of all the values of an enum, or of `int`.
    pub(super) fn universe(&self, ty: Ty) -> Option<Interval> {
        match ty.base() {
            Ty::INT => Some(Interval::ALL),
            ty => Some(Interval::first(self.runtime.universe.values.get(&ty)?.as_set()?.len())),
        }
    }

    pub(super) fn function_of_enum(&self, known: Known) -> Outcome {
        let step = match known {
            Known::EnumOf => {
                return Ok(self
                    .runtime
                    .types
                    .element(self.call.ty)
                    .and_then(|it| self.universe(it))
                    .into());
            }
            Known::EnumNext => 1,
            Known::EnumPrev => -1,
            _ => 0,
        };
        let (members, value) = match self.values {
            [value] => (self.universe(self.call.ty).into(), value),
            [members, value] => (members.clone(), value),
            _ => return Ok(Value::Missing),
        };
        let Some(members) = members.as_set() else { return Ok(Value::Missing) };
        self.elementwise(value, |value| self.member_at(value, step, members))
    }

    /// The member that comes `step` after `value`, or the members that a set of numbers names.
    fn member_at(&self, value: &Value, step: i64, members: &IntSet) -> Outcome {
        self.spend_on(value)?;
        match value {
            Value::Absent => Ok(Value::Absent),
            Value::Int(number) => match number.checked_add(step) {
                Some(member) if !members.contains(member) => self.no_such_member(value),
                member => Ok(member.into()),
            },
            Value::Set(set) if set.is_subset(members) => Ok(value.clone()),
            Value::Set(_) => self.no_such_member(value),
            _ => Ok(Value::Missing),
        }
    }

    fn no_such_member(&self, value: &Value) -> Outcome {
        let ty = self.runtime.types.scalar(self.ty(self.values.len() - 1));
        let argument = self.runtime.brief(value, ty).unwrap_or_default();
        let function = self.name();
        undefined(Fault::NoSuchMember { function, argument })
    }
}
