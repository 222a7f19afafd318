//! From the form of one type to that of another: widening, and narrowing after a test.
//!
//! Every conversion is total. What does not fit becomes a filler, which nothing then reads.

use super::forms::Form;
use super::helpers::Helper;
use super::{Lowerer, choice};
use crate::types::{Kind, Ty};

impl Lowerer<'_> {
    /// Whether MiniZinc's own coercions fall short.
    pub(super) fn needs_conversion(&self, from: Ty, to: Ty) -> bool {
        let types = self.types;
        let is_open = |ty: Ty| {
            matches!(types.kind(ty), Kind::Error | Kind::Bottom | Kind::Variable(_))
                && self.form(ty) == Form::Plain
        };
        if from.base() == to.base() && from.is_opt() <= to.is_opt() || is_open(from) || is_open(to)
        {
            return false;
        }
        if from.is_opt() && !to.is_opt() {
            return true;
        }
        match (self.form(from), self.form(to)) {
            _ if from.base() == to.base() => false,
            (Form::Attribute(_), Form::Attribute(_)) => false,
            (Form::Plain, Form::Plain) => match (types.element(from), types.element(to)) {
                (Some(from), Some(to)) => self.needs_conversion(from, to),
                _ if types.have_same_shape(from, to) => {
                    let mut pairs = types.parts(from).into_iter().zip(types.parts(to));
                    pairs.any(|(from, to)| self.needs_conversion(from, to))
                }
                // The body of a generic function takes `$$E` for `int`.
                _ => from.base() == Ty::INT && matches!(types.kind(to), Kind::Enum(_) | Kind::Bool),
            },
            (Form::Plain, Form::Numbered) if from.base() == Ty::INT => false,
            (Form::Numbered, Form::Plain) if types.is_graph_type(from) && to.base() == Ty::INT => {
                false
            }
            (Form::Numbered, Form::Numbered) => {
                !self.segments(to).starts_with(&self.segments(from))
            }
            _ => true,
        }
    }

    /// `value`, which is held as a `from`, as a `to`.
    pub(super) fn converted(&mut self, value: &str, from: Ty, to: Ty) -> String {
        let types = self.types;
        if !self.needs_conversion(from, to) {
            return value.to_owned();
        }
        if self.form(to) == Form::Tagged
            && !from.is_opt()
            && !matches!(self.form(from), Form::Tagged | Form::Numbered)
        {
            return self.injected(value, from, to);
        }
        let to = match types.kind(to) {
            Kind::Array { .. } | Kind::Tuple(_) | Kind::Record(_) => to,
            _ => to.with_var(from.is_var()),
        };
        let to = to.with_opt(to.is_opt() && from.is_opt());
        let helper = (Helper::Conversion(from, to), "as");
        self.through_function(helper, [from, to], value, |it, x| it.conversion(x, from, to))
    }

    fn conversion(&mut self, x: &str, from: Ty, to: Ty) -> String {
        let types = self.types;
        match (self.form(from), self.form(to)) {
            _ if to.is_opt() => {
                let present = self.converted(x, from, to.with_opt(false));
                format!("if occurs({x}) then {present} else <> endif")
            }
            _ if from.is_opt() => {
                let present = self.present(x, from);
                self.converted(&present, from.with_opt(false), to)
            }
            (Form::Tagged, _) => {
                let mut arms = Vec::new();
                for (member, test, value) in self.alternatives(x, from) {
                    if self.may_be(member, to) {
                        arms.push((test, self.converted(&value, member, to)));
                    }
                }
                if arms.len() < types.members(&from).len() {
                    arms.push((String::new(), self.filler(to)));
                }
                choice(arms).unwrap_or_default()
            }
            (Form::Numbered, Form::Tagged) => {
                let mut arms = Vec::new();
                // A member of the same enum comes before `int`, which would take any.
                for (position, member) in self.members(to).into_iter().enumerate().rev() {
                    if self.may_be(from, member) {
                        let value = self.converted(x, from, member);
                        arms.push((
                            self.tested(x, from, member, false),
                            self.tagged(to, position, &value),
                        ));
                    }
                }
                choice(arms).unwrap_or_else(|| self.filler(to))
            }
            (Form::Numbered, _) | (_, Form::Numbered) => self.renumbered(x, from, to),
            (Form::Plain, Form::Plain) => self.plain_conversion(x, from, to),
            _ => self.filler(to),
        }
    }

    fn plain_conversion(&mut self, x: &str, from: Ty, to: Ty) -> String {
        let types = self.types;
        if let Some((element, wanted)) = types.element(from).zip(types.element(to)) {
            let e = self.local("e");
            let each = format!("{} | {e} in {x}", self.converted(&e, element, wanted));
            return match (types.kind(from), types.kind(to)) {
                (Kind::Array { .. }, _) => format!("arrayXd({x}, [{each}])"),
                (_, Kind::Set(_)) if !self.is_listed_set(to) => format!("{{{each}}}"),
                _ => format!("[{each}]"),
            };
        }
        match types.kind(to) {
            Kind::Enum(_) => format!("to_enum({}, {x})", self.spell(to.base())),
            Kind::Bool => format!("{x} = 1"),
            _ => {
                let pairs = types.parts(from).into_iter().zip(types.parts(to)).enumerate();
                let parts: Vec<_> = pairs
                    .map(|(position, (part, wanted))| {
                        self.converted(&self.part(x, from, position), part, wanted)
                    })
                    .collect();
                self.structure(to, &parts)
            }
        }
    }

    /// The value of an optional `x`, or a filler. The `max` takes out of its bounds the 0 that
    /// stands for `<>`, with which Gecode wrongly finds no solution once it is an index.
    pub(super) fn present(&mut self, x: &str, ty: Ty) -> String {
        let filler = self.filler(ty.base());
        match self.types.kind(ty) {
            _ if !ty.is_var() => format!("(if occurs({x}) then deopt({x}) else {filler} endif)"),
            Kind::Bool | Kind::Float => format!("({x} default {filler})"),
            Kind::Int => {
                let bounded = format!("max({x} default lb({x}), lb({x}))");
                format!("(if lb({x}) > -infinity then {bounded} else {x} default {filler} endif)")
            }
            _ => format!("max({x} default {filler}, {filler})"),
        }
    }

    fn injected(&mut self, value: &str, from: Ty, union: Ty) -> String {
        let types = self.types;
        let members = self.members(union);
        let fits = |member: &Ty| types.is_subtype(from, types.erase_index_enums(*member));
        let position = (members.iter().position(|&member| member == from))
            .or_else(|| members.iter().position(fits))
            .or_else(|| members.iter().position(|&member| self.may_be(from, member)));
        match position {
            Some(position) => {
                let value = self.converted(value, from, members[position]);
                self.tagged(union, position, &value)
            }
            None => self.filler(union.base()),
        }
    }

    /// Whether some value of `ty` is also one of `other`.
    pub(super) fn may_be(&self, ty: Ty, other: Ty) -> bool {
        let types = self.types;
        let [ty, other] = [ty, other].map(|it| types.erase_index_enums(types.parify(it)).base());
        match (self.form(ty), self.form(other)) {
            _ if types.is_subtype(ty, other) => true,
            (Form::Tagged, _) => {
                types.members(&ty).iter().any(|&member| self.may_be(member, other))
            }
            (_, Form::Tagged) => {
                types.members(&other).iter().any(|&member| self.may_be(ty, member))
            }
            (Form::Numbered, _) => {
                self.segments(ty).into_iter().any(|it| types.is_subtype(self.exact_type(it), other))
            }
            (Form::Attribute(_), Form::Attribute(_)) => types.is_subtype(other, ty),
            _ if types.have_same_shape(ty, other) => types
                .parts(ty)
                .into_iter()
                .zip(types.parts(other))
                .all(|(ty, other)| self.may_be(ty, other)),
            _ => {
                let elements = types.element(ty).zip(types.element(other));
                types.is_array(ty) == types.is_array(other)
                    && elements.is_some_and(|(ty, other)| self.may_be(ty, other))
            }
        }
    }

    /// `value` as a `ty`, where MiniZinc coerces it only in a call.
    pub(super) fn coerced(&mut self, value: &str, ty: Ty) -> String {
        self.through_function((Helper::Coercion(ty), "as"), [ty, ty], value, |_, x| x.to_owned())
    }
}
