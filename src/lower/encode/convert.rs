//! Conversions from one layout to another.

use super::Encoder;
use super::layout::Layout;
use crate::core::{NodeId, Op};
use crate::settings::with_stack;
use crate::types::{Kind, Ty};

impl Encoder<'_> {
    /// Whether MiniZinc makes this conversion by itself.
    pub(super) fn is_implicit(&self, from: Ty, to: Ty) -> bool {
        let (core, types) = (self.core, self.types);
        core.is_plain(from)
            && core.is_plain(to)
            && from != Ty::BOTTOM
            && types.is_subtype(types.parify(from), types.erase_index_enums(types.parify(to)))
    }

    pub(super) fn convert(&self, value: NodeId, from: Ty, to: Ty) -> NodeId {
        let core = self.core;
        if from.base() == Ty::BOTTOM {
            return if core[value].is_omitted() || !to.is_opt() {
                self.filler(to)
            } else {
                core.absent()
            };
        } else if !core.differ(from, to) && !core.drops_opt(from, to) {
            return value;
        } else if !from.is_opt() {
            return with_stack(|| self.convert_present(value, from, to.with_opt(false)));
        }
        let present = |value| self.convert(value, from.with_opt(false), to.with_opt(false));
        match (self.layout(from), self.layout(to)) {
            _ if !to.is_opt() => present(core.deopt(value)),
            // Constructors and tables take an absent value to one.
            (Layout::Numbered, Layout::Numbered) => self.renumbered(value, from, to),
            _ => core.if_present(value, core.absent(), present),
        }
    }

    fn convert_present(&self, value: NodeId, from: Ty, to: Ty) -> NodeId {
        use Layout::{Attribute, Interleaved, Numbered, Tagged, TaggedAttribute};
        let (core, types) = (self.core, self.types);
        match (self.layout(from), self.layout(to), types.kind(from), types.kind(to)) {
            (Tagged | Interleaved, ..) => core.bind(value, |value| {
                let variants = self.variants(from).into_iter().enumerate();
                let arms = variants.filter(|&(_, variant)| self.may_become(from, variant, to)).map(
                    |(position, variant)| {
                        (
                            self.has_variant(value, from, position),
                            self.convert(self.project(value, from, position), variant, to),
                        )
                    },
                );
                self.choice(to, arms.collect())
            }),
            (_, Tagged | Interleaved, ..) => self.to_union(value, from, to),
            (Numbered, Numbered, ..) => self.renumbered(value, from, to),
            (Numbered, _, _, Kind::Int | Kind::Float) => {
                self.convert(self.number(value), Ty::INT, to)
            }
            (_, Numbered, Kind::Int, _) => self.numbered(value, to),
            (Attribute | TaggedAttribute, Attribute | TaggedAttribute, ..)
                if self.ty(from.base()) == self.ty(to.base()) =>
            {
                value
            }
            (.., Kind::Bool, Kind::Int | Kind::Float) => {
                self.convert(core.call("bool2int", Ty::INT, &[value]), Ty::INT, to)
            }
            (.., Kind::Int, Kind::Float) => core.call("int2float", Ty::FLOAT, &[value]),
            (.., Kind::Int, Kind::Bool) => core.test("=", value, core.int(1)),
            (.., Kind::Set(Ty::BOTTOM), _) => self.filler(to),
            (.., &Kind::Set(member), &Kind::Set(wanted)) => {
                self.convert_set(value, member, wanted, to)
            }
            (.., &Kind::Set(member), &Kind::Array { element, .. }) => {
                let members = if member == Ty::BOOL { self.truth_values(value) } else { value };
                core.each(members, |it| self.convert(it, member, element))
            }
            (.., Kind::Array { .. }, Kind::Array { .. }) => {
                let (element, wanted) = (types.scalar(from), types.scalar(to));
                match (self.layout(element), wanted.base()) {
                    (Numbered, Ty::INT) if !element.is_opt() => self.number(value),
                    _ => core.map_array(value, |it| self.convert(it, element, wanted)),
                }
            }
            _ if types.have_same_shape(from, to) => {
                let mut parts = types.parts(from).into_iter().zip(types.parts(to));
                let convert =
                    |part, _| parts.next().map_or(part, |(from, to)| self.convert(part, from, to));
                core.convert_parts(value, self.ty(to), convert)
            }
            // No value passes the test that guards this.
            _ => self.filler(to),
        }
    }

    fn choice(&self, ty: Ty, arms: Vec<(NodeId, NodeId)>) -> NodeId {
        if arms.is_empty() {
            return self.filler(ty);
        }
        let is_var = arms.iter().any(|arm| self.core.has_decisions(arm.1));
        self.core.choice(if is_var { self.ty(ty) } else { self.types.parify(self.ty(ty)) }, arms)
    }

    /// Whether some value of `variant`, of the union `whole`, is one of `to`.
    fn may_become(&self, whole: Ty, variant: Ty, to: Ty) -> bool {
        let types = self.types;
        let is_enum_as_number =
            types.members(&variant).iter().all(|&it| types.stays_apart(whole, it, to));
        let is_number_as_enum = variant.is_primitive() && !types.is_subtype(variant, to.base());
        let shared =
            types.overlap(types.parify(variant), types.erase_index_enums(types.parify(to).base()));
        !is_enum_as_number
            && !is_number_as_enum
            && (shared.is_some()
                || types.members(&to).iter().any(|&it| !self.core.differ(variant, it)))
    }

    fn convert_set(&self, set: NodeId, member: Ty, wanted: Ty, to: Ty) -> NodeId {
        let core = self.core;
        let direct = match (self.layout(member), self.layout(wanted)) {
            (Layout::Numbered, Layout::Numbered)
                if self.enum_for(member) == self.enum_for(wanted)
                    && self.numbering.segments(member) == self.numbering.segments(wanted) =>
            {
                Some(set)
            }
            (Layout::Numbered, Layout::Numbered) => self.constructed(set, member, wanted),
            (Layout::Numbered, _) if wanted == Ty::INT => Some(self.number(set)),
            (_, Layout::Numbered) if member == Ty::INT => Some(self.numbered(set, wanted)),
            _ => None,
        };
        let members = if member == Ty::BOOL { self.truth_values(set) } else { set };
        direct.unwrap_or_else(|| match self.layout(to) {
            Layout::SortedList => {
                self.sorted(core.each(members, |it| self.convert(it, member, wanted)))
            }
            _ => core.each_in_set(members, |it| self.convert(it, member, wanted)),
        })
    }

    /// A value that is of no such union as one of the tagged or interleaved union `to`.
    fn to_union(&self, value: NodeId, from: Ty, to: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let variants = self.variants(to);
        let inject = |position: usize, value, from| {
            self.inject(self.convert(value, from, variants[position]), to, position)
        };
        let find = |from: Ty| {
            let first = |fits: &dyn Fn(Ty) -> bool| {
                variants.iter().position(|&variant| fits(types.parify(variant)))
            };
            let own = types.parify(from).base();
            first(&|variant| {
                !core.differ(own, variant)
                    || self.layout(variant) == Layout::Numbered && types.is_subtype(own, variant)
            })
            .or_else(|| first(&|variant| types.is_subtype(own, types.erase_index_enums(variant))))
            .or_else(|| first(&|variant| types.overlap(own, variant).is_some()))
        };
        if self.layout(from) != Layout::Numbered {
            return find(from)
                .map_or_else(|| self.filler(to), |position| inject(position, value, from));
        }
        // The values of one numbered type may belong to several variants.
        let mut groups = indexmap::IndexMap::<usize, Vec<Ty>>::new();
        for exact in self.numbering.exact_types(from) {
            find(exact)
                .into_iter()
                .for_each(|position| groups.entry(position).or_default().push(exact));
        }
        core.bind(value, |value| {
            let arm = |(&position, exact): (&usize, &Vec<Ty>)| {
                let part =
                    if groups.len() == 1 { from } else { types.union(exact.iter().copied()) };
                let test = self.has_exact_type(value, from, &self.context.name_of(part), |it| {
                    exact.contains(&it)
                });
                (test, inject(position, self.convert(value, from, part), part))
            };
            self.choice(to.with_var(from.is_var()), groups.iter().map(arm).collect())
        })
    }

    /// The value of `union` that is `value`, of the variant at `position`.
    fn inject(&self, value: NodeId, union: Ty, position: usize) -> NodeId {
        let (core, variants) = (self.core, self.variants(union));
        let is_numbered = self.layout(variants[position]) == Layout::Numbered;
        let value = if is_numbered { self.number(value) } else { value };
        if self.layout(union) == Layout::Interleaved {
            return core.arithmetic(
                "-",
                core.arithmetic("*", core.int(2), value),
                core.int(is_numbered.into()),
            );
        }
        let filler = |variant| self.held_filler(self.types.parify(self.field_type(variant)));
        let fields = variants
            .iter()
            .enumerate()
            .map(|(at, &it)| if at == position { value } else { filler(it) });
        core.add(
            Op::Tuple,
            self.ty(union.base()),
            [core.int(position + 1)].into_iter().chain(fields),
        )
    }

    pub(super) fn has_variant(&self, value: NodeId, union: Ty, position: usize) -> NodeId {
        let core = self.core;
        match self.layout(union) {
            Layout::Interleaved => {
                core.test("=", core.arithmetic("mod", value, core.int(2)), core.int(position))
            }
            _ => core.test("=", core.field(value, 0), core.int(position + 1)),
        }
    }

    /// The inverse of [`Encoder::inject`]. For a decision it is defined whatever the variant is.
    pub(super) fn project(&self, value: NodeId, union: Ty, position: usize) -> NodeId {
        let (core, variant) = (self.core, self.variants(union)[position]);
        let is_numbered = self.layout(variant) == Layout::Numbered;
        let held = match self.layout(union) {
            Layout::Interleaved if is_numbered => {
                let number =
                    core.arithmetic("div", core.arithmetic("+", value, core.int(1)), core.int(2));
                let count = self.numbering.count(&self.numbering.segments(variant));
                core.arithmetic("max", core.int(1), core.arithmetic("min", number, count))
            }
            Layout::Interleaved => core.arithmetic("div", value, core.int(2)),
            _ => core.field(value, position + 1),
        };
        if is_numbered { self.numbered(held, variant) } else { held }
    }
}
