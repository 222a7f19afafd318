//! What an instance stores, and which of that an argument gives or a field access reads.
//!
//! These are the questions of whoever runs a checked model.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{Fallback, Schema, SchemaMember};
use crate::check::Call;
use crate::syntax::{Ast, ExprId, Name, PatternId, TypeExprId};
use crate::types::{Hierarchy, NominalId, Ty, Types};

impl Schema {
    /// The parameters of `spawn`, which are what an instance of exactly `id` stores: its members
    /// without the roles that others specialise. Each has the default that holds in `id`, and is
    /// abstract only if no declaration of it is concrete.
    pub(crate) fn slots(&self, hierarchy: &Hierarchy, id: NominalId) -> Arc<[SchemaMember]> {
        let make = || {
            let mut slots = self.members(hierarchy, id);
            let roles = slots.iter().filter_map(|member| member.role);
            let specialised: FxHashSet<_> =
                roles.flat_map(|role| hierarchy.ancestors(role).skip(1)).collect();
            slots.retain(|member| member.role.is_none_or(|role| !specialised.contains(&role)));
            slots.into_iter().map(|member| self.as_inherited(hierarchy, id, member)).collect()
        };
        self.slots.borrow_mut().entry(id).or_insert_with(make).clone()
    }

    fn as_inherited(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
        mut member: SchemaMember,
    ) -> SchemaMember {
        for version in self.members[&member.name].values() {
            if hierarchy.inherits(id, version.owner) {
                member.is_abstract &= version.is_abstract;
                if let Some(Fallback::Default(_)) = version.fallback {
                    member.fallback = version.fallback;
                }
            }
        }
        member
    }

    /// The member that `value.name` means, where `value` has the type `owner` and turns out to be
    /// an instance of `concrete`. The name may be that of an attribute type.
    pub(crate) fn member_read(
        &self,
        types: &Types,
        owner: Ty,
        name: Name,
        concrete: NominalId,
    ) -> Option<SchemaMember> {
        let hierarchy = types.hierarchy();
        let written = types.members(&owner).iter().filter_map(|&member| types.nominal(member));
        let mut cases = written.flat_map(|id| hierarchy.cases(id));
        let seen_as = cases.find(|&case| hierarchy.inherits(concrete, case)).unwrap_or(concrete);
        self.member(hierarchy, seen_as, name)
            .or_else(|| self.fields_of_attribute(types, seen_as, name).first().copied())
    }

    /// The positions among the [slots](Schema::slots) of `concrete` that hold `member`. A role is
    /// held by all those that specialise it, and a set or a list role is their players together.
    pub(crate) fn slots_of(
        &self,
        hierarchy: &Hierarchy,
        member: SchemaMember,
        concrete: NominalId,
    ) -> Vec<usize> {
        let holds = |slot: &SchemaMember| match slot.role.zip(member.role) {
            Some((stored, wanted)) => hierarchy.inherits(stored, wanted),
            None => slot.name == member.name,
        };
        let slots = self.slots(hierarchy, concrete);
        (0..slots.len()).filter(|&position| holds(&slots[position])).collect()
    }

    /// Each set role of `id` that has a size, even one that it specialises, with that size.
    pub(crate) fn sized_roles(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Vec<(SchemaMember, ExprId)> {
        let sizes = self.sizes.iter().filter(|&&(edge, ..)| hierarchy.inherits(id, edge));
        sizes.filter_map(|&(edge, name, size)| Some((self.own_member(edge, name)?, size))).collect()
    }

    /// The defaults that a `spawn` of `id` leaves its fields to.
    pub(super) fn defaults_left(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
        call: &Call,
    ) -> Vec<ExprId> {
        let default = |(position, slot): (usize, &SchemaMember)| match slot.fallback? {
            Fallback::Default(value) => {
                (!call.instance.positions.contains(&position)).then_some(value)
            }
            Fallback::Absent | Fallback::EmptyList | Fallback::Decision => None,
        };
        self.slots(hierarchy, id).iter().enumerate().filter_map(default).collect()
    }

    /// The written value type of an attribute, with the attribute or the ancestor that has it.
    pub(crate) fn written_value_type(
        &self,
        ast: &Ast,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Option<(NominalId, PatternId, TypeExprId)> {
        hierarchy.ancestors(id).find_map(|id| {
            let syntax = self.syntax(ast, id)?;
            Some((id, syntax.name, syntax.content?))
        })
    }

    /// The fields of `id` whose type is the attribute `name`, or its `opt` form.
    pub(super) fn fields_of_attribute(
        &self,
        types: &Types,
        id: NominalId,
        name: Name,
    ) -> Vec<SchemaMember> {
        let Some(&attribute) = self.attributes.get(&name) else { return Vec::new() };
        let mut fields = self.members(types.hierarchy(), id);
        fields.retain(|field| types.nominal(field.ty) == Some(attribute));
        fields
    }
}
