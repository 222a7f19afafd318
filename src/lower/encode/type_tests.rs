//! `isa`, for each layout.

use super::Encoder;
use super::layout::Layout;
use crate::core::{NodeId, Op};
use crate::settings::with_stack;
use crate::types::{Kind, Ty};

impl Encoder<'_> {
    /// Whether `value`, of type `ty`, is one of `tested`.
    pub(super) fn is(&self, value: NodeId, ty: Ty, tested: Ty, exact: bool) -> NodeId {
        let (core, types) = (self.core, self.types);
        let passes = |own: Ty| match exact {
            true => types.members(&tested).contains(&own),
            false => types.is_subtype(own, tested),
        };
        if ty.is_opt() {
            let is_present = |value| self.is(core.deopt(value), ty.with_opt(false), tested, exact);
            return core.bind(value, |value| core.all([core.occurs(value), is_present(value)]));
        }
        match self.layout(ty) {
            Layout::Numbered => {
                self.has_exact_type(value, ty, &self.context.name_of(tested), passes)
            }
            Layout::Tagged | Layout::Interleaved => core.bind(value, |value| {
                let test = |(position, variant): (usize, Ty)| {
                    // Beside a number, an enum does not pass for one.
                    let is_apart = types
                        .members(&variant)
                        .iter()
                        .any(|&it| types.stays_apart(ty, it, Ty::BOTTOM));
                    let members = types.members(&tested).iter().copied();
                    let tested = types.union(members.filter(|it| !is_apart || !it.is_primitive()));
                    let is = with_stack(|| {
                        self.is(self.project(value, ty, position), variant, tested, exact)
                    });
                    core.all([self.has_variant(value, ty, position), self.folded(is)])
                };
                core.any(self.variants(ty).into_iter().enumerate().map(test))
            }),
            Layout::TaggedAttribute => core.bind(value, |value| {
                let tags = self.tags(ty).into_iter().filter(|it| passes(it.0));
                core.any(tags.map(|(_, tag)| core.test("=", core.field(value, 0), tag)))
            }),
            _ if passes(types.parify(ty)) => self.constant(value, true),
            _ => core.bind(value, |value| {
                core.any(
                    types
                        .members(&tested)
                        .iter()
                        .map(|&wanted| self.has_parts(value, ty, wanted, exact)),
                )
            }),
        }
    }

    fn has_parts(&self, value: NodeId, ty: Ty, wanted: Ty, exact: bool) -> NodeId {
        let (core, types) = (self.core, self.types);
        let part = |value: NodeId, ty: Ty, wanted: Ty| {
            let is_absent =
                (ty.is_opt() && wanted.is_opt()).then(|| core.call("absent", Ty::BOOL, &[value]));
            core.any(is_absent.into_iter().chain([self.is(value, ty, wanted.base(), exact)]))
        };
        match (types.kind(ty), types.kind(wanted)) {
            _ if types.overlap(types.parify(ty), wanted).is_none() => core.bool(false),
            (
                Kind::Array { element, .. } | Kind::Set(element),
                Kind::Array { element: wanted, .. } | Kind::Set(wanted),
            ) => core.quantify("forall", value, |it| part(it, *element, *wanted)),
            _ if types.have_same_shape(ty, wanted) => {
                let parts = types.parts(ty).into_iter().zip(types.parts(wanted)).enumerate();
                core.all(
                    parts.map(|(position, (ty, wanted))| {
                        part(core.field(value, position), ty, wanted)
                    }),
                )
            }
            _ => core.bool(false),
        }
    }

    /// A test with a known `outcome`. Like any other, it is false where `value` is undefined.
    pub(super) fn constant(&self, value: NodeId, outcome: bool) -> NodeId {
        if outcome {
            self.core.bind(value, |_| self.core.bool(true))
        } else {
            self.core.bool(false)
        }
    }

    /// `test` without the evaluation of a value that is known to be defined.
    fn folded(&self, test: NodeId) -> NodeId {
        match self.core[test].parts() {
            (Op::Let, &[_, body]) if self.core[body].as_bool().is_some() => body,
            _ => test,
        }
    }
}
