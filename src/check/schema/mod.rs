//! Node, edge, attribute and walker types.
//!
//! Their subtyping lives in `types`, and their calls go through the one tournament. What is here
//! is their declarations, their members, and the signatures that those give rise to.

mod calls;
mod declare;
mod hints;
mod members;

use std::cell::RefCell;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::settings::with_stack;
use crate::syntax::{ItemId, Name, PatternId, SchemaKind};
use crate::types::{FEW, Hierarchy, NominalId, NominalKind, Ty};

/// A field or a role.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SchemaMember {
    pub(crate) ty: Ty,
    pub(crate) declaration: PatternId,
    /// The role's own type, which `ty` may wrap in a list or an `opt`.
    role: Option<NominalId>,
}

/// What the schema declares beyond subtyping.
#[derive(Default)]
pub(crate) struct Schema {
    items: FxHashMap<NominalId, ItemId>,
    /// For each name, the types that declare a member of it.
    members: IndexMap<Name, IndexMap<NominalId, SchemaMember, FxBuildHasher>, FxBuildHasher>,
    /// What each walk through the ancestors has found.
    inherited: RefCell<FxHashMap<(NominalId, Name), Option<SchemaMember>>>,
    /// An attribute's value type or a walker's visited type, its own or inherited.
    contents: FxHashMap<NominalId, Ty>,
    owner_types: FxHashMap<NominalId, NominalId>,
    /// Types that play a role or own an attribute only abstractly, with its role or owner type.
    abstract_facts: Vec<(NominalId, NominalId)>,
}

impl Schema {
    /// The member `name` of `id`, its own or inherited.
    pub(crate) fn member(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
        name: Name,
    ) -> Option<SchemaMember> {
        let declarers = self.members.get(&name)?;
        if declarers.len() <= FEW {
            let own = declarers.get(&id);
            return own
                .or_else(|| {
                    declarers
                        .iter()
                        .find(|declarer| hierarchy.inherits(id, *declarer.0))
                        .map(|declarer| declarer.1)
                })
                .copied();
        }
        let known = declarers
            .get(&id)
            .copied()
            .map(Some)
            .or_else(|| self.inherited.borrow().get(&(id, name)).copied());
        known.unwrap_or_else(|| {
            let member = hierarchy
                .parents(id)
                .iter()
                .find_map(|&parent| with_stack(|| self.member(hierarchy, parent, name)));
            *self.inherited.borrow_mut().entry((id, name)).or_insert(member)
        })
    }

    /// The types that declare a member `name`, to be changed.
    fn declarers_mut(
        &mut self,
        name: Name,
    ) -> &mut IndexMap<NominalId, SchemaMember, FxBuildHasher> {
        self.inherited.take();
        self.members.entry(name).or_default()
    }

    /// Every field and role of `id`, its own or inherited.
    pub(crate) fn members(
        &self,
        hierarchy: &Hierarchy,
        id: NominalId,
    ) -> Vec<(Name, SchemaMember)> {
        self.members
            .keys()
            .filter_map(|&name| Some((name, self.member(hierarchy, id, name)?)))
            .collect()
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

    /// The type in which `sub` has its abstract claim to be a `sup`, if it has one.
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
