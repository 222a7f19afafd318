//! The numbers of nodes, edges and the values of unions of enums.
//!
//! Each such type counts its own values from 1, so that it can index an array, and so that a
//! global such as `circuit` sees what it expects. A value has another number in a wider type.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::core::{Core, NodeId};
use crate::types::{Kind, Ty};

/// A `spawn` of the source.
pub(super) struct Site {
    pub(super) ty: Ty,
    /// How many instances it makes.
    pub(super) count: NodeId,
    /// For each slot, its values: a list, or just the one if the `spawn` is in no loop or branch.
    pub(super) slots: RefCell<Vec<NodeId>>,
}

/// Values that stay together, and in order, in every type that has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Segment {
    Site(usize),
    Enum(Ty),
}

/// The segments of the types that have been asked about.
pub(super) type Segments = RefCell<FxHashMap<Ty, Rc<[Segment]>>>;

#[derive(Clone, Copy)]
pub(super) struct Numbering<'a> {
    pub(super) core: &'a Core<'a>,
    /// In the order of the source.
    pub(super) sites: &'a [Site],
    pub(super) segments: &'a Segments,
}

impl Numbering<'_> {
    /// Whether `ty` is an enum, or is numbered like one.
    pub(super) fn is_numbered(&self, ty: Ty) -> bool {
        let types = self.core.types;
        types.members(&ty).iter().all(|&member| match types.kind(member) {
            Kind::Enum(_) => true,
            Kind::Nominal(_) => !types.is_attribute(member),
            _ => false,
        })
    }

    /// The values of a numbered type: instances first, and then the enums by name.
    pub(super) fn segments(&self, ty: Ty) -> Rc<[Segment]> {
        let types = self.core.types;
        let find = || {
            let sites =
                (0..self.sites.len()).filter(|&it| types.is_subtype(self.sites[it].ty, ty.base()));
            let members = types.members_in_order(ty.base(), &self.core.names());
            let enums = members.into_iter().filter(|&member| types.is_enum(member));
            sites.map(Segment::Site).chain(enums.map(Segment::Enum)).collect()
        };
        self.segments.borrow_mut().entry(ty.base()).or_insert_with(find).clone()
    }

    pub(super) fn exact_type(&self, segment: Segment) -> Ty {
        match segment {
            Segment::Site(site) => self.sites[site].ty,
            Segment::Enum(ty) => ty,
        }
    }

    /// The types that the values of `ty` have exactly, each once.
    pub(super) fn exact_types(&self, ty: Ty) -> Vec<Ty> {
        let segments = self.segments(ty);
        indexmap::IndexSet::<Ty>::from_iter(segments.iter().map(|&it| self.exact_type(it)))
            .into_iter()
            .collect()
    }

    pub(super) fn count(&self, segments: &[Segment]) -> NodeId {
        let core = self.core;
        let counts = segments.iter().map(|&segment| match segment {
            Segment::Site(site) => self.sites[site].count,
            Segment::Enum(ty) => core.call_as("card", Ty::INT, &[core.all_values(ty)]),
        });
        let (single, others): (Vec<_>, Vec<_>) =
            counts.partition(|&it| core[it].as_int().is_some());
        core.sum(others.into_iter().chain([core.int(single.len())]))
    }

    /// How many values of `ty` come before those of `segment`, if it has them.
    pub(super) fn offset(&self, ty: Ty, segment: Segment) -> Option<NodeId> {
        let segments = self.segments(ty);
        segments
            .iter()
            .position(|&it| it == segment)
            .map(|position| self.count(&segments[..position]))
    }
}
