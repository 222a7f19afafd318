//! Reading what instances store: fields, roles, edge tests, and the values of an attribute.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::check::{Call, SchemaMember};
use crate::eval::conformity::Subject;
use crate::eval::value::{Array, IntSet, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::{ExprId, Name, PatternId};
use crate::types::{Kind, Ty};

impl Evaluator<'_> {
    /// A field or a role of an instance, or the value of an attribute, as a value of `to`.
    pub(in crate::eval) fn schema_field(
        &mut self,
        owner: &Value,
        owner_type: Ty,
        name: Name,
        to: Ty,
    ) -> Eval {
        let (bare, own) = owner.with_own_type(owner_type);
        if self.types.is_attribute(own) {
            return Ok(bare.clone());
        }
        let read = bare.as_int().and_then(|number| {
            let concrete = self.instances.get(number)?.id;
            let member = self.tables.schema.member_read(self.types, owner_type, name, concrete)?;
            Some((self.read(number, member), member.ty))
        });
        read.map_or(Ok(Value::Unknown), |(value, ty)| self.coerce(value, ty, to))
    }

    /// The values in the slots that hold `member`.
    fn stored(&self, number: i64, member: SchemaMember) -> Option<Vec<&Value>> {
        let instance = self.instances.get(number)?;
        let slots = self.tables.schema.slots_of(self.types.hierarchy(), member, instance.id);
        Some(slots.into_iter().map(|slot| &instance.values[slot]).collect())
    }

    fn read(&self, number: i64, member: SchemaMember) -> Value {
        let players = || self.players_of(number, member);
        match (self.stored(number, member).as_deref(), self.types.kind(member.ty)) {
            (Some([Value::Absent]), _) if member.ty.is_opt() => Value::Absent,
            (_, Kind::Set(_)) if member.is_role() => players().map(IntSet::from_iter).into(),
            (Some(&[sole]), _) => sole.clone(),
            (_, Kind::Array { .. }) => {
                players().map(|all| Array::list(all.into_iter().map(Value::Int).collect())).into()
            }
            _ => Value::Unknown,
        }
    }

    /// Every player of a role in the instance `number`, if all are known.
    pub(super) fn players_of(&self, number: i64, role: SchemaMember) -> Option<Vec<i64>> {
        let mut players = Vec::new();
        for value in self.stored(number, role)?.into_iter().flat_map(elements) {
            players.push(value.as_int()?);
        }
        Some(players)
    }

    /// The making of an attribute, or the test for an edge.
    pub(in crate::eval) fn call_schema_type(
        &mut self,
        declaration: PatternId,
        call: &Call,
        arguments: &[ExprId],
        values: &[Value],
    ) -> Eval {
        let ty = self.pattern_type(declaration);
        if let (&[argument], [value], true) = (arguments, values, self.types.is_attribute(ty)) {
            return self.make_attribute(ty, argument, value.clone());
        }
        let role = |argument| self.tables.schema.member_given(self.ast, call, argument);
        let roles: Option<Vec<_>> = (0..values.len()).map(role).collect();
        let Some((roles, edges)) = roles.zip(self.instances_of(ty)) else {
            return Ok(Value::Unknown);
        };
        let mut outcome = Some(false);
        for edge in edges.iter() {
            self.spend(self.instances.get(edge).map_or(1, |edge| edge.size))?;
            let plays = roles.iter().zip(values).map(|(&role, given)| match given {
                Value::Int(player) => Some(self.players_of(edge, role)?.contains(player)),
                _ => Some(self.read(edge, role).compare(given)?.is_eq()),
            });
            let plays = Vec::from_iter(plays);
            match (plays.contains(&Some(false)), plays.contains(&None)) {
                (true, _) => {}
                (false, true) => outcome = None,
                (false, false) => return Ok(Value::Bool(true)),
            }
        }
        Ok(outcome.into())
    }

    fn make_attribute(&mut self, ty: Ty, argument: ExprId, mut value: Value) -> Eval {
        let written =
            |id| self.tables.schema.written_value_type(self.ast, self.types.hierarchy(), id);
        if let Some((owner, name, written)) = self.types.nominal(ty).and_then(written)
            && self.is_intact(owner)
        {
            value = self.conform(value, Subject::member(name, written, argument))?;
        }
        Ok(Value::Member(Rc::new((ty, value))))
    }

    /// The values of the attribute type `ty` that instances own, if all are known. They are no
    /// numbers, so their set is kept as a sorted list.
    pub(super) fn owned_values(&mut self, ty: Ty) -> Option<Value> {
        let types = self.types;
        let mut owned = Vec::new();
        for (owner, id) in self.spawned_types() {
            let slots = self.tables.schema.slots(types.hierarchy(), id);
            let may_own = |&slot: &usize| {
                let field = types.scalar(slots[slot].ty).base();
                types.is_attribute(field)
                    && (types.is_subtype(field, ty) || types.is_subtype(ty, field))
            };
            for slot in (0..slots.len()).filter(may_own) {
                for number in self.instances_of(owner)?.iter() {
                    let instance = self.instances.get(number).filter(|it| it.id == id);
                    owned.extend(instance.into_iter().flat_map(|it| elements(&it.values[slot])));
                }
            }
        }
        let mut tagged = Vec::new();
        for value in owned {
            let Value::Member(member) = value else { return None };
            member.1.compare(&member.1)?;
            tagged.extend(types.is_subtype(member.0, ty).then_some(member));
        }
        let order = |left: &(Ty, Value), right: &(Ty, Value)| {
            let by_type = types.nominal(left.0).cmp(&types.nominal(right.0));
            by_type.then_with(|| left.1.compare(&right.1).unwrap_or(Ordering::Equal))
        };
        tagged.sort_by(|left, right| order(left, right));
        tagged.dedup_by(|left, right| order(left, right).is_eq());
        Some(Array::list(tagged.into_iter().map(Value::Member).collect()).into())
    }
}

/// The members of a set or a list, or else the value itself unless it is absent.
fn elements(value: &Value) -> Vec<Value> {
    match value {
        Value::Array(array) if array.elements.are_unknown() => vec![Value::Unknown],
        Value::Array(array) => array.iter().filter(|it| !matches!(it, Value::Absent)).collect(),
        Value::Set(set) => set.iter().map(Value::Int).collect(),
        Value::Absent => Vec::new(),
        _ => vec![value.clone()],
    }
}
