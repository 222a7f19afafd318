//! How a value of each type is held.

use super::Encoder;
use crate::core::{NodeId, Op};
use crate::syntax::Literal;
use crate::types::{Kind, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// As MiniZinc holds it, though its parts may not be.
    Plain,
    /// An enum, nodes, edges or a union of those: a member of an enum.
    Numbered,
    /// A union of `int` with what is numbered: `2 * n` for the integer `n`, and `2 * n - 1` for the
    /// `n`th of the others. So it is one decision.
    Interleaved,
    /// Any other union: a tuple of the position of its variant, and a field for each variant. The
    /// other fields are always the same, so that `=` holds where it should.
    Tagged,
    /// An attribute with no parent and no subtype: its value.
    Attribute,
    /// Any other attribute: a tuple of its exact type and its value.
    TaggedAttribute,
    /// A set of what MiniZinc has no sets of: a sorted list without repeats.
    SortedList,
}

impl Encoder<'_> {
    pub(super) fn layout(&self, ty: Ty) -> Layout {
        let (types, hierarchy) = (self.types, self.types.hierarchy());
        match *types.kind(ty) {
            _ if self.numbering.is_numbered(ty) => Layout::Numbered,
            Kind::Union(_) if types.is_int_union(ty) => Layout::Interleaved,
            Kind::Union(_) => Layout::Tagged,
            Kind::Nominal(id)
                if hierarchy.parents(id).is_empty() && !hierarchy.has_subtypes(id) =>
            {
                Layout::Attribute
            }
            Kind::Nominal(_) => Layout::TaggedAttribute,
            Kind::Set(member)
                if !self.core.is_plain(member) && !types.is_enumerable(self.ty(member)) =>
            {
                Layout::SortedList
            }
            _ => Layout::Plain,
        }
    }

    /// The type of MiniZinc's that holds a `ty`.
    pub(super) fn ty(&self, ty: Ty) -> Ty {
        let types = self.types;
        let held = match self.layout(ty) {
            _ if self.core.is_plain(ty) => return ty,
            Layout::Plain => return types.map_parts(ty, |part| self.ty(part)),
            Layout::Numbered => self.enum_for(ty),
            Layout::Interleaved => Ty::INT,
            Layout::Tagged => types.tuple(
                [Ty::INT]
                    .into_iter()
                    .chain(self.variants(ty).into_iter().map(|it| self.field_type(it))),
            ),
            Layout::Attribute => self.ty(self.content(ty)),
            Layout::TaggedAttribute => types.tuple([Ty::INT, self.ty(self.content(ty))]),
            Layout::SortedList => return types.list(self.ty(types.leaf(ty))),
        };
        let is_var = ty.is_var() && self.layout(ty) != Layout::Tagged;
        if is_var { types.force_var(held) } else { held }.with_opt(ty.is_opt() || held.is_opt())
    }

    /// The members of a union. Nodes and edges are one variant, since an instance may be of two
    /// types; and so is all but `int` in an interleaved union.
    pub(super) fn variants(&self, union: Ty) -> Vec<Ty> {
        let types = self.types;
        let is_merged = |member: &Ty| match self.layout(union) {
            Layout::Interleaved => *member != Ty::INT,
            _ => self.numbering.is_numbered(*member) && !types.is_enum(*member),
        };
        let (merged, mut variants): (Vec<Ty>, Vec<Ty>) =
            types.members(&union).iter().partition(|it| is_merged(it));
        variants.extend((!merged.is_empty()).then(|| types.union(merged)));
        // A union has the same layout whether or not its members hold decisions.
        variants.sort_by_cached_key(|&it| {
            types.rank(
                types.members_in_order(types.parify(it), &self.core.names())[0],
                &self.core.names(),
            )
        });
        variants
    }

    /// An enum may have no member to fill a field with, so the field holds its number.
    pub(super) fn field_type(&self, variant: Ty) -> Ty {
        if self.layout(variant) == Layout::Numbered { Ty::INT } else { self.ty(variant) }
    }

    pub(super) fn content(&self, attribute: Ty) -> Ty {
        self.core.content(attribute).unwrap_or(Ty::ERROR)
    }

    /// `attribute` and its subtypes, each with the number that stands for it.
    pub(super) fn tags(&self, attribute: Ty) -> Vec<(Ty, NodeId)> {
        let hierarchy = self.types.hierarchy();
        let subtypes = self.types.nominal(attribute).map(|id| hierarchy.common_subtypes(id, id));
        let concrete = subtypes.into_iter().flatten().filter(|&id| !hierarchy.is_abstract(id));
        concrete
            .map(|id| (self.types.named(id), self.core.int(id.into_raw().into_u32() as usize)))
            .collect()
    }

    pub(super) fn attribute(&self, value: NodeId, ty: Ty) -> NodeId {
        let tag = self
            .tags(ty)
            .into_iter()
            .find(|it| it.0 == ty.base() && self.layout(ty) == Layout::TaggedAttribute);
        tag.map_or(value, |(_, tag)| self.core.tuple(&[tag, value]))
    }

    /// Some value of `ty`, and always the same one.
    pub(super) fn filler(&self, ty: Ty) -> NodeId {
        self.held_filler(self.types.parify(self.ty(ty)))
    }

    pub(super) fn held_filler(&self, ty: Ty) -> NodeId {
        let core = self.core;
        match self.types.kind(ty) {
            _ if ty.is_opt() => core.absent(),
            Kind::Bool => core.bool(false),
            Kind::Float => core.literal(Literal::Float(0.0)),
            Kind::String => core.string(""),
            Kind::Ann => core.call_as("seq_search", ty, &[core.list(Ty::ANN, [])]),
            Kind::Enum(_) => core.call_as("to_enum", ty, &[core.all_values(ty), core.int(1)]),
            Kind::Set(_) => {
                core.bind_as("none", core.unbounded(ty), core.add(Op::Set, ty, []), |it| it)
            }
            Kind::Array { index, element } => {
                let empty = core.list(*element, []);
                let sets = self.types.dimensions(index).iter().map(|_| core.up_to(core.int(0)));
                let arguments: Vec<_> = sets.chain([empty]).collect();
                let array = core.call_as(&format!("array{}d", arguments.len() - 1), ty, &arguments);
                core.bind_as(
                    "none",
                    core.unbounded(self.types.erase_index_enums(ty)),
                    array,
                    |it| it,
                )
            }
            Kind::Tuple(_) | Kind::Record(_) => core.add(
                Op::Tuple,
                ty,
                self.types.parts(ty).into_iter().map(|part| self.held_filler(part)),
            ),
            _ => core.add(Op::Literal(Literal::Int(0)), ty, []),
        }
    }
}
