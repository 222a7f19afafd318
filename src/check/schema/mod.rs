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
mod defaults;
mod members;
mod slots;
mod typing;

use std::cell::RefCell;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::overload::Signature;
use crate::settings::with_stack;
use crate::syntax::{
    Ast, ExprId, ItemId, ItemKind, Member, Name, PatternId, SchemaKind, SchemaType, TypeExprId,
};
use crate::types::{FEW, Hierarchy, NominalId, NominalKind, Ty};

/// A field or a role.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SchemaMember {
    pub(crate) name: Name,
    pub(crate) ty: Ty,
    pub(crate) declaration: PatternId,
    pub(crate) written: TypeExprId,
    /// The type that declares it.
    pub(crate) owner: NominalId,
    pub(crate) fallback: Option<Fallback>,
    is_abstract: bool,
    /// The role's own type, which `ty` may wrap in a list, a set or an `opt`.
    role: Option<NominalId>,
}

impl SchemaMember {
    pub(crate) fn is_role(&self) -> bool {
        self.role.is_some()
    }
}

/// What a member is where `spawn` leaves it out.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fallback {
    Default(ExprId),
    Absent,
    EmptyList,
    /// A new decision for each instance.
    Decision,
}

/// What the schema declares beyond subtyping. Outside this module it can only be read.
#[derive(Clone, Default)]
pub(crate) struct Schema {
    items: FxHashMap<NominalId, ItemId>,
    /// For each name, the types that declare a member of it, each after its ancestors.
    members: IndexMap<Name, IndexMap<NominalId, SchemaMember, FxBuildHasher>, FxBuildHasher>,
    /// The names of the roles and then the fields that each type itself declares.
    own_names: FxHashMap<NominalId, Vec<Name>>,
    /// A memo of [`Schema::member`], for the names that many types declare.
    inherited: RefCell<FxHashMap<(NominalId, Name), Option<SchemaMember>>>,
    /// A memo of the signature that `spawn` has with each name.
    spawns: RefCell<FxHashMap<Name, Arc<Signature>>>,
    /// A memo of [`Schema::slots`].
    slots: RefCell<FxHashMap<NominalId, Arc<[SchemaMember]>>>,
    /// By the name of a member, or of the attribute or walker whose content it is.
    typing: FxHashMap<PatternId, typing::Typing>,
    contents: FxHashMap<NominalId, Ty>,
    attributes: FxHashMap<Name, NominalId>,
    /// The edge and the name of each role that is written `set(n) of`, with the `n`.
    sizes: Vec<(NominalId, Name, ExprId)>,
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

    /// What `member` declares in `id`, unless an earlier one has its name.
    fn declared_by(&self, ast: &Ast, id: NominalId, member: &Member) -> Option<SchemaMember> {
        self.own_member(id, ast.binding(member.name)?).filter(|own| own.declaration == member.name)
    }

    /// The member `name` of `id`, its own or else the nearest that it inherits.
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
            let found = declarers.iter().rfind(|&(&declarer, _)| hierarchy.inherits(id, declarer));
            return found.map(|(_, &member)| member);
        }
        if let Some(&known) = self.inherited.borrow().get(&(id, name)) {
            return known;
        }
        let parents = hierarchy.parents(id).iter();
        let inherited = parents.filter_map(|&it| with_stack(|| self.member(hierarchy, it, name)));
        let member = inherited.max_by_key(|member| declarers.get_index_of(&member.owner));
        self.inherited.borrow_mut().insert((id, name), member);
        member
    }

    /// Every member of `id`: the roles and then the fields, each with the inherited ones first.
    pub(crate) fn members(&self, hierarchy: &Hierarchy, id: NominalId) -> Vec<SchemaMember> {
        let lineage = hierarchy.lineage(id).into_iter();
        let names: IndexSet<Name, FxBuildHasher> =
            lineage.flat_map(|declarer| self.own_names(declarer)).copied().collect();
        let mut members: Vec<_> =
            names.into_iter().filter_map(|name| self.member(hierarchy, id, name)).collect();
        members.sort_by_key(|member| !member.is_role());
        members
    }

    /// Returns `false`, and adds nothing, if its owner declares that name already.
    fn add_member(&mut self, member: SchemaMember) -> bool {
        if self.own_member(member.owner, member.name).is_some() {
            return false;
        }
        self.replace_member(member);
        self.own_names.entry(member.owner).or_default().push(member.name);
        true
    }

    fn replace_member(&mut self, member: SchemaMember) {
        self.inherited.take();
        self.spawns.take();
        self.slots.take();
        self.members.entry(member.name).or_default().insert(member.owner, member);
    }

    /// The name under which an attribute gives its value, and a walker its place.
    pub(crate) fn content_field(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Option<(&'static str, Ty)> {
        self.contents.get(&id).map(|&content| (content_name(hierarchy, id), content))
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

fn content_name(hierarchy: &Hierarchy, id: NominalId) -> &'static str {
    if hierarchy.kind(id) == NominalKind::Declared(SchemaKind::Walker) { "here" } else { "value" }
}
