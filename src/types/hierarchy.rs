//! The named types of a schema, and which is a subtype of which.

use std::collections::VecDeque;
use std::ops::Deref;

use la_arena::{Arena, Idx};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::syntax::SchemaKind;

pub(crate) type NominalId = Idx<Nominal>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NominalKind {
    Declared(SchemaKind),
    /// `edge.role`, the supertype of its players.
    Role,
    /// `Attribute.owner`, the supertype of its owners.
    Owner,
    /// `any` as a player: every node and edge.
    Any,
}

/// The declaration behind one step of a derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Link {
    Inherits,
    Plays,
    Owns,
    Specialises,
    IsNodeOrEdge,
}

/// What an error has left unknown. The type then fits wherever the missing part might make it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Gap {
    /// A parent of a type, or the rest of its declaration.
    Parent,
    /// A role that a type plays.
    Role,
    /// A player of a role.
    Player,
}

#[derive(Clone, Debug)]
pub(crate) struct Nominal {
    name: String,
    kind: NominalKind,
    is_graph: bool,
    is_abstract: bool,
    parents: SmallVec<[NominalId; 1]>,
    children: Vec<NominalId>,
    /// For a role or an owner type, the types that are declared to belong to it.
    members: FxHashSet<NominalId>,
    /// The roles and owner types that this type is declared to belong to.
    memberships: Vec<NominalId>,
    /// In the forest of first parents, the numbers of this type and of all below it.
    subtree: std::ops::Range<u32>,
    /// The nearest type with a second parent, on the line of first parents from this one up.
    fork: Option<NominalId>,
}

/// The finished hierarchy, which nothing can change. A [`HierarchyBuilder`] makes it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Hierarchy {
    nominals: Arena<Nominal>,
    any: Option<NominalId>,
    /// For each kind of [`Gap`], the types that have one.
    gaps: [FxHashSet<NominalId>; 3],
}

/// Up to this many candidates, testing each is quicker than a walk through the ancestors.
pub(crate) const FEW: usize = 8;

/// A hierarchy in the making. Inheritance must stay free of cycles, and can be read only after
/// [`HierarchyBuilder::number`].
#[derive(Clone, Default)]
pub(crate) struct HierarchyBuilder(Hierarchy);

impl Deref for HierarchyBuilder {
    type Target = Hierarchy;

    fn deref(&self) -> &Hierarchy {
        &self.0
    }
}

impl HierarchyBuilder {
    pub(crate) fn freeze(mut self) -> Hierarchy {
        self.number();
        self.0
    }

    pub(crate) fn add(&mut self, name: String, kind: NominalKind) -> NominalId {
        self.0.nominals.alloc(Nominal {
            name,
            kind,
            is_graph: !matches!(
                kind,
                NominalKind::Declared(SchemaKind::Attribute | SchemaKind::Walker)
            ),
            is_abstract: false,
            parents: SmallVec::new(),
            children: Vec::new(),
            members: FxHashSet::default(),
            memberships: Vec::new(),
            subtree: 0..0,
            fork: None,
        })
    }

    pub(crate) fn set_abstract(&mut self, id: NominalId, is_abstract: bool) {
        self.0.nominals[id].is_abstract = is_abstract;
    }

    /// Adds the type of every node and edge.
    pub(crate) fn add_any(&mut self) {
        self.0.any = Some(self.add("any".to_owned(), NominalKind::Any));
    }

    pub(crate) fn add_parent(&mut self, child: NominalId, parent: NominalId) {
        if !self.0.nominals[child].parents.contains(&parent) {
            self.0.nominals[child].parents.push(parent);
            self.0.nominals[parent].children.push(child);
        }
    }

    pub(crate) fn add_gap(&mut self, id: NominalId, gap: Gap) {
        self.0.gaps[gap as usize].insert(id);
    }

    /// Records that `member` plays the role, or owns the attribute, that `group` stands for.
    /// Returns whether that is new.
    pub(crate) fn add_member(&mut self, group: NominalId, member: NominalId) -> bool {
        let nominals = &mut self.0.nominals;
        let is_new = nominals[group].members.insert(member);
        if is_new {
            nominals[member].memberships.push(group);
            nominals[group].is_graph &= nominals[member].is_graph;
        }
        is_new
    }

    /// Numbers the types so that inheritance through first parents is tested in constant time.
    pub(crate) fn number(&mut self) {
        let roots = self.0.nominals.iter().filter(|(_, nominal)| nominal.parents.is_empty());
        let mut pending: Vec<(NominalId, bool)> = roots.map(|(id, _)| (id, false)).collect();
        let mut next = 0;
        while let Some((id, is_finished)) = pending.pop() {
            if is_finished {
                self.0.nominals[id].subtree.end = next;
                continue;
            }
            let fork = match self.0.nominals[id].parents[..] {
                [] => None,
                [parent] => self.0.nominals[parent].fork,
                _ => Some(id),
            };
            self.0.nominals[id].fork = fork;
            self.0.nominals[id].subtree.start = next;
            next += 1;
            pending.push((id, true));
            let below = self.0.nominals[id]
                .children
                .iter()
                .filter(|&&child| self.0.nominals[child].parents[0] == id);
            pending.extend(below.map(|&child| (child, false)));
        }
    }
}

impl Hierarchy {
    /// The type of every node and edge, where there is a schema.
    pub(crate) fn any(&self) -> Option<NominalId> {
        self.any
    }

    pub(crate) fn name(&self, id: NominalId) -> &str {
        &self.nominals[id].name
    }

    pub(crate) fn kind(&self, id: NominalId) -> NominalKind {
        self.nominals[id].kind
    }

    pub(crate) fn is_abstract(&self, id: NominalId) -> bool {
        self.nominals[id].is_abstract
    }

    pub(crate) fn parents(&self, id: NominalId) -> &[NominalId] {
        &self.nominals[id].parents
    }

    /// The types that name `id` as a parent, and the roles that specialise it.
    pub(crate) fn children(&self, id: NominalId) -> &[NominalId] {
        &self.nominals[id].children
    }

    pub(crate) fn has_subtypes(&self, id: NominalId) -> bool {
        !self.children(id).is_empty()
    }

    /// The declared players of a role or owners of an attribute, in order of declaration.
    pub(crate) fn members(&self, id: NominalId) -> Vec<NominalId> {
        let mut members: Vec<_> = self.nominals[id].members.iter().copied().collect();
        members.sort_unstable();
        members
    }

    /// The types that a value of `id` is one of: the topmost players of a role or owners of an
    /// attribute, and otherwise `id` itself.
    pub(crate) fn cases(&self, id: NominalId) -> Vec<NominalId> {
        let mut members = self.members(id);
        let absorbed = self.with_supertype_among(&members);
        members.retain(|member| !absorbed.contains(member));
        if members.is_empty() { vec![id] } else { members }
    }

    /// Whether `role` has players, and each passes `test`.
    pub(super) fn all_players(&self, role: NominalId, test: impl Fn(NominalId) -> bool) -> bool {
        let players = &self.nominals[role].members;
        !players.is_empty() && players.iter().all(|&player| test(player))
    }

    pub(crate) fn is_subtype(&self, sub: NominalId, sup: NominalId) -> bool {
        self.is_declared_subtype(sub, sup)
            || self.is_open(sup) && self.is_graph(sub)
            || self.kind(sub) == NominalKind::Role
                && self.all_players(sub, |player| self.is_subtype(player, sup))
            || self.may_fit_through_a_gap(sub, sup)
    }

    fn may_fit_through_a_gap(&self, sub: NominalId, sup: NominalId) -> bool {
        let has = |id, gap: Gap| self.inherits_any(id, &self.gaps[gap as usize]);
        match self.kind(sup) {
            NominalKind::Role => {
                has(sub, Gap::Parent)
                    || has(sub, Gap::Role)
                    || self.gaps[Gap::Player as usize].contains(&sup) && self.is_graph(sub)
            }
            NominalKind::Owner => has(sub, Gap::Parent),
            kind => kind == self.kind(sub) && has(sub, Gap::Parent) && !self.inherits(sup, sub),
        }
    }

    /// Whether members may be missing, because of an error in the type or in an ancestor.
    pub(crate) fn is_cut_short(&self, id: NominalId) -> bool {
        self.inherits_any(id, &self.gaps[Gap::Parent as usize])
    }

    /// Subtyping without the rule that a role fits what its players fit. No two types are related
    /// both ways by this.
    pub(crate) fn is_declared_subtype(&self, sub: NominalId, sup: NominalId) -> bool {
        match self.any {
            _ if self.inherits(sub, sup) => true,
            Some(any) if sup == any => self.is_graph(sub),
            // A role that admits `any` is put below `any`, and apart from other such roles.
            Some(any) if self.is_open(sup) => {
                self.is_graph(sub) && sub != any && !self.is_open(sub)
            }
            _ => self.inherits_any(sub, &self.nominals[sup].members),
        }
    }

    /// Whether the type is a role that any node or edge may play.
    pub(crate) fn is_open(&self, id: NominalId) -> bool {
        self.any.is_some_and(|any| self.nominals[id].members.contains(&any))
    }

    /// Whether every value of the type is a node or an edge.
    pub(crate) fn is_graph(&self, id: NominalId) -> bool {
        self.nominals[id].is_graph
    }

    /// Whether `ancestor` is `id` or one of its ancestors.
    pub(crate) fn inherits(&self, id: NominalId, ancestor: NominalId) -> bool {
        let mut pending: SmallVec<[NominalId; 8]> = SmallVec::from_elem(id, 1);
        let mut seen = FxHashSet::default();
        while let Some(id) = pending.pop() {
            if id == ancestor
                || self.nominals[ancestor].subtree.contains(&self.nominals[id].subtree.start)
                    && !self.nominals[id].subtree.is_empty()
            {
                return true;
            }
            if let Some(fork) = self.nominals[id].fork.filter(|&fork| seen.insert(fork)) {
                pending.extend_from_slice(&self.nominals[fork].parents);
            }
        }
        false
    }

    /// Whether `id` or one of its ancestors is among `candidates`.
    fn inherits_any(&self, id: NominalId, candidates: &FxHashSet<NominalId>) -> bool {
        if candidates.len() <= FEW {
            candidates.iter().any(|&candidate| self.inherits(id, candidate))
        } else {
            self.ancestors(id).any(|ancestor| candidates.contains(&ancestor))
        }
    }

    /// `id` and its ancestors, each after its own parents.
    pub(crate) fn lineage(&self, id: NominalId) -> Vec<NominalId> {
        let mut lineage = Vec::new();
        let mut seen = FxHashSet::default();
        let mut path = vec![(id, self.parents(id).iter())];
        while let Some((current, parents)) = path.last_mut() {
            if let Some(&parent) = parents.find(|&&parent| seen.insert(parent)) {
                path.push((parent, self.parents(parent).iter()));
            } else {
                lineage.push(*current);
                path.pop();
            }
        }
        lineage
    }

    /// `id` and then its ancestors, nearest first.
    pub(crate) fn ancestors(&self, id: NominalId) -> impl Iterator<Item = NominalId> {
        self.reachable(id, |nominal| &nominal.parents)
    }

    fn reachable(
        &self,
        id: NominalId,
        next: fn(&Nominal) -> &[NominalId],
    ) -> impl Iterator<Item = NominalId> {
        let mut pending = VecDeque::from([id]);
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            let id = pending.pop_front()?;
            pending.extend(next(&self.nominals[id]).iter().filter(|&&other| seen.insert(other)));
            Some(id)
        })
    }

    /// The nearest ancestor of all, if one is below all their other common ancestors.
    pub(super) fn common_ancestor(&self, ids: &[NominalId]) -> Option<NominalId> {
        let is_common = |&ancestor: &NominalId| ids.iter().all(|&id| self.inherits(id, ancestor));
        let common: Vec<_> = self.ancestors(*ids.first()?).filter(is_common).collect();
        common
            .iter()
            .copied()
            .find(|&lowest| common.iter().all(|&other| self.inherits(lowest, other)))
    }

    /// The declared types that are subtypes of both.
    pub(crate) fn common_subtypes(&self, left: NominalId, right: NominalId) -> Vec<NominalId> {
        let tops = std::iter::once(left).chain(self.members(left));
        let below = tops.flat_map(|top| self.reachable(top, |nominal| &nominal.children));
        below
            .filter(|&id| {
                matches!(self.kind(id), NominalKind::Declared(_)) && self.is_subtype(id, right)
            })
            .collect()
    }

    /// Those of `ids` that have a proper supertype among them.
    pub(super) fn with_supertype_among(&self, ids: &[NominalId]) -> FxHashSet<NominalId> {
        let mut by_number = ids.to_vec();
        by_number.sort_unstable_by_key(|&id| self.nominals[id].subtree.start);
        let groups: Vec<_> = ids
            .iter()
            .copied()
            .filter(|&id| !matches!(self.kind(id), NominalKind::Declared(_)))
            .collect();
        let listed: FxHashSet<_> = ids.iter().copied().collect();
        let mut absorbed = FxHashSet::default();
        let mut covered_until = 0;
        for id in by_number {
            let nominal = &self.nominals[id];
            let is_covered = !nominal.subtree.is_empty() && nominal.subtree.start < covered_until;
            covered_until = covered_until.max(nominal.subtree.end);
            let through_fork = || {
                nominal.fork.is_some()
                    && self.ancestors(id).skip(1).any(|ancestor| listed.contains(&ancestor))
            };
            if is_covered
                || through_fork()
                || groups.iter().any(|&group| group != id && self.is_declared_subtype(id, group))
            {
                absorbed.insert(id);
            }
        }
        absorbed
    }

    /// The shortest chain of declarations that makes `sub` a subtype of `sup`.
    pub(crate) fn derivation(
        &self,
        sub: NominalId,
        sup: NominalId,
    ) -> Vec<(NominalId, Link, NominalId)> {
        let mut pending = VecDeque::from([sub]);
        let mut reached_by = FxHashMap::default();
        while let Some(id) = pending.pop_front() {
            for (link, above) in self.links_up(id) {
                reached_by.entry(above).or_insert_with(|| {
                    pending.push_back(above);
                    (id, link, above)
                });
            }
        }
        let step_to = |id: NominalId| reached_by.get(&id).copied().filter(|_| id != sub);
        let mut steps: Vec<_> =
            std::iter::successors(step_to(sup), |step| step_to(step.0)).collect();
        steps.reverse();
        steps
    }

    fn links_up(&self, id: NominalId) -> impl Iterator<Item = (Link, NominalId)> {
        let nominal = &self.nominals[id];
        let inheritance =
            if nominal.kind == NominalKind::Role { Link::Specialises } else { Link::Inherits };
        let membership = |&group: &NominalId| {
            (if self.kind(group) == NominalKind::Role { Link::Plays } else { Link::Owns }, group)
        };
        let any = self
            .any
            .filter(|&any| any != id && self.is_graph(id))
            .map(|any| (Link::IsNodeOrEdge, any));
        nominal
            .parents
            .iter()
            .map(move |&parent| (inheritance, parent))
            .chain(nominal.memberships.iter().map(membership))
            .chain(any)
    }
}
