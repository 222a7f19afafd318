//! Values that know which member of a union they belong to, and `isa`.

use std::rc::Rc;

use crate::eval::value::Value;
use crate::eval::{Eval, Evaluator};
use crate::syntax::{ExprId, TypeExprId};
use crate::types::{Kind, Ty};

impl Value {
    /// The member's value and type, for a value of a union; else the value and its `declared` type.
    pub(in crate::eval) fn with_own_type(&self, declared: Ty) -> (&Value, Ty) {
        match self {
            Value::Member(member) => (&member.1, member.0),
            _ => (self, declared),
        }
    }
}

impl Evaluator<'_> {
    /// A coercion from or to a union. A node or an edge tells its own type, and needs no tag.
    pub(in crate::eval) fn coerce_member(&mut self, value: &Value, from: Ty, to: Ty) -> Eval {
        let types = self.types;
        let (bare, own) = value.with_own_type(from.base());
        if self.types.is_attribute(own) || types.is_generic(to) {
            return Ok(value.clone());
        }
        if !matches!(types.kind(to), Kind::Union(_)) || types.is_graph_type(to) {
            return if types.is_graph_type(own) {
                Ok(bare.clone())
            } else {
                self.coerce(bare.clone(), own, to)
            };
        }
        let own = self.instance_type(bare, own).unwrap_or(own);
        let members = types.members_in_order(to, &self.ast.names);
        let fitting = || {
            members.iter().find(|&&member| types.is_subtype(own, types.erase_index_enums(member)))
        };
        let Some(&member) = members.iter().find(|&&member| member == own).or_else(fitting) else {
            return Ok(Value::Unknown);
        };
        if types.is_graph_type(member) {
            return Ok(Value::Member(Rc::new((own, bare.clone()))));
        }
        Ok(Value::Member(Rc::new((member, self.coerce(bare.clone(), own, member)?))))
    }

    /// The value of a name or a field, where a test may have narrowed it to one member.
    #[inline]
    pub(in crate::eval) fn narrowed(&mut self, value: Value, expr: ExprId) -> Eval {
        match &value {
            Value::Member(member) => self.coerce_member(&value, member.0, self.type_of(expr)),
            _ => Ok(value),
        }
    }

    pub(in crate::eval) fn type_test(
        &mut self,
        operand: ExprId,
        tested: TypeExprId,
        exact: bool,
    ) -> Eval {
        let types = self.types;
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval(operand))?;
        let (bare, declared) = value.with_own_type(self.type_of(operand));
        let own = self.instance_type(bare, declared).unwrap_or(types.parify(declared).base());
        let tested = self.tables.written.get(tested).map(|tested| tested.base());
        Ok(match (bare, tested) {
            (Value::Absent, _) => Value::Bool(false),
            (Value::Unknown, _) | (_, None) => Value::Unknown,
            _ if types.is_generic(own) => Value::Unknown,
            (_, Some(tested)) if exact => types.members(&tested).contains(&own).into(),
            (_, Some(tested)) => types.is_subtype(own, tested).into(),
        })
    }
}
