//! Node, edge, attribute and walker types.
//!
//! Their subtyping lives in `types`, and their calls go through the one tournament. What is here
//! is their declarations, their members, and the signatures that those give rise to.
//!
//! The schema is the first phase of a check: `builder` makes the hierarchy and freezes it, and
//! `declare` then checks the written types against it and fills the [`Schema`].

mod builder;
mod calls;
mod conflicts;
mod declare;
mod members;

use std::cell::RefCell;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::overload::Signature;
use crate::settings::with_stack;
use crate::syntax::{Ast, ItemId, ItemKind, Member, Name, PatternId, SchemaKind, SchemaType};
use crate::types::{FEW, Hierarchy, NominalId, NominalKind, Ty};

/// A field or a role.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SchemaMember {
    pub(crate) ty: Ty,
    pub(crate) declaration: PatternId,
    /// The role's own type, which `ty` may wrap in a list or an `opt`.
    role: Option<NominalId>,
}

/// What the schema declares beyond subtyping. Outside this module it can only be read.
#[derive(Clone, Default)]
pub(crate) struct Schema {
    items: FxHashMap<NominalId, ItemId>,
    /// For each name, the types that declare a member of it.
    members: IndexMap<Name, IndexMap<NominalId, SchemaMember, FxBuildHasher>, FxBuildHasher>,
    /// The names of the roles and then the fields that each type itself declares.
    own_names: FxHashMap<NominalId, Vec<Name>>,
    /// A memo of [`Schema::member`], for the names that many types declare.
    inherited: RefCell<FxHashMap<(NominalId, Name), Option<SchemaMember>>>,
    /// A memo of the signature that `spawn` has with each name.
    spawns: RefCell<FxHashMap<Name, Arc<Signature>>>,
    contents: FxHashMap<NominalId, Ty>,
    owner_types: FxHashMap<NominalId, NominalId>,
    /// Types that play a role or own an attribute only abstractly, with its role or owner type.
    abstract_facts: Vec<(NominalId, NominalId)>,
}

impl Schema {
    /// The item that declares a type. A role, an owner type and `any` have none.
    pub(crate) fn item(&self, id: NominalId) -> Option<ItemId> {
        self.items.get(&id).copied()
    }

    fn syntax<'a>(&self, ast: &'a Ast, id: NominalId) -> Option<&'a SchemaType> {
        match &ast[self.item(id)?].kind {
            ItemKind::Schema(syntax) => Some(syntax),
            _ => None,
        }
    }

    /// The declarations of `id` and its ancestors, the most distant first.
    pub(super) fn lineage<'a>(
        &self,
        ast: &'a Ast,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Vec<&'a SchemaType> {
        hierarchy.lineage(id).into_iter().filter_map(|id| self.syntax(ast, id)).collect()
    }

    /// An attribute's value type or a walker's visited type, its own or inherited.
    pub(crate) fn content(&self, id: NominalId) -> Option<Ty> {
        self.contents.get(&id).copied()
    }

    /// The names of the members that `id` itself declares: its roles, and then its fields.
    pub(crate) fn own_names(&self, id: NominalId) -> &[Name] {
        self.own_names.get(&id).map_or(&[], Vec::as_slice)
    }

    /// The member `name`, if `id` itself declares it.
    pub(crate) fn own_member(&self, id: NominalId, name: Name) -> Option<SchemaMember> {
        self.members.get(&name)?.get(&id).copied()
    }

    /// The types that themselves declare a member `name`.
    pub(crate) fn declarers(&self, name: Name) -> impl Iterator<Item = NominalId> {
        self.members.get(&name).into_iter().flat_map(|declarers| declarers.keys().copied())
    }

    /// The role that `member` declares in `edge`, unless an earlier one has its name.
    fn own_role(&self, ast: &Ast, edge: NominalId, member: &Member) -> Option<NominalId> {
        let own = self.own_member(edge, ast.binding(member.name)?)?;
        own.role.filter(|_| own.declaration == member.name)
    }

    /// The member `name` of `id`, its own or inherited.
    pub(crate) fn member(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
        name: Name,
    ) -> Option<SchemaMember> {
        let declarers = self.members.get(&name)?;
        if let Some(&own) = declarers.get(&id) {
            return Some(own);
        }
        if declarers.len() <= FEW {
            let found = declarers.iter().find(|&(&declarer, _)| hierarchy.inherits(id, declarer));
            return found.map(|(_, &member)| member);
        }
        if let Some(&known) = self.inherited.borrow().get(&(id, name)) {
            return known;
        }
        let mut parents = hierarchy.parents(id).iter();
        let member =
            parents.find_map(|&parent| with_stack(|| self.member(hierarchy, parent, name)));
        self.inherited.borrow_mut().insert((id, name), member);
        member
    }

    /// Every member of `id`: the roles and then the fields, each with the inherited ones first.
    pub(crate) fn members(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Vec<(Name, SchemaMember)> {
        let lineage = hierarchy.lineage(id).into_iter();
        let names: IndexSet<Name, FxBuildHasher> =
            lineage.flat_map(|declarer| self.own_names(declarer)).copied().collect();
        let with_member = |name| Some((name, self.member(hierarchy, id, name)?));
        let mut members: Vec<_> = names.into_iter().filter_map(with_member).collect();
        members.sort_by_key(|(_, member)| member.role.is_none());
        members
    }

    /// Returns `false`, and adds nothing, if `owner` declares that name already.
    fn add_member(&mut self, owner: NominalId, name: Name, member: SchemaMember) -> bool {
        if self.own_member(owner, name).is_some() {
            return false;
        }
        self.forget_memos();
        self.members.entry(name).or_default().insert(owner, member);
        self.own_names.entry(owner).or_default().push(name);
        true
    }

    fn forget_memos(&mut self) {
        self.inherited.take();
        self.spawns.take();
    }

    fn retype_member(&mut self, owner: NominalId, name: Name, ty: Ty) {
        self.forget_memos();
        self.members.entry(name).or_default().entry(owner).and_modify(|member| member.ty = ty);
    }

    /// The name under which an attribute gives its value, and a walker its place.
    pub(crate) fn content_field(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Option<(&'static str, Ty)> {
        let is_walker = hierarchy.kind(id) == NominalKind::Declared(SchemaKind::Walker);
        self.contents.get(&id).map(|&content| (if is_walker { "here" } else { "value" }, content))
    }

    /// `sub` or the ancestor of it that plays or owns `sup` only abstractly, if there is one.
    pub(crate) fn abstract_fact(
        &self,
        hierarchy: &Hierarchy,
        sub: NominalId,
        sup: NominalId,
    ) -> Option<NominalId> {
        self.abstract_facts
            .iter()
            .find(|&&(subject, group)| {
                hierarchy.inherits(group, sup) && hierarchy.inherits(sub, subject)
            })
            .map(|fact| fact.0)
    }
}
