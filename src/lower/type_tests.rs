//! `isa` and `isa!`.

use super::forms::Form;
use super::helpers::Helper;
use super::{Lowerer, joined, with_locals};
use crate::check::Extent;
use crate::diagnostics::Obstacle;
use crate::syntax::{TypeExpr, TypeExprId};
use crate::types::{Kind, NominalId, Ty};

impl Lowerer<'_> {
    /// Whether `value`, which is held as a `ty`, is one of those that `written` stands for.
    pub(super) fn admitted(
        &mut self,
        value: &str,
        ty: Ty,
        written: TypeExprId,
        exact: bool,
    ) -> String {
        let extent = Extent::of(written, self.program, self.types, self.tables);
        let whole = self.instantiated(extent.whole);
        if extent.restricted.is_empty() {
            return self.tested(value, ty, whole, exact);
        }
        let subject = self.fresh("subject");
        let mut tests = vec![self.tested(&subject, ty, whole, exact)];
        for member in extent.restricted {
            let TypeExpr::Domain(set) = self.ast[member].kind else {
                return self.refuse(self.ast[member].span, Obstacle::DomainInTest);
            };
            let element = self.written(member).base();
            let is_of_type = self.tested(&subject, ty, element, exact);
            let narrowed = self.converted(&subject, ty, element);
            tests.push(format!("({is_of_type} /\\ {narrowed} in ({}))", self.text(set).0));
        }
        with_locals(&[format!("any: {subject} = {value}")], &tests.join(" \\/ "))
    }

    /// Whether `value`, which is held as a `ty`, is of the type `wanted`.
    pub(super) fn tested(&mut self, value: &str, ty: Ty, wanted: Ty, exact: bool) -> String {
        let ty = if ty.base() == Ty::BOTTOM { Ty::INT.with_bits_of(ty) } else { ty };
        let result =
            Ty::BOOL.with_var(self.types.has_decisions(ty) && self.form(ty) != Form::Tagged);
        let helper = (Helper::Test(ty, wanted, exact), "is");
        self.through_function(helper, [ty, result], value, |it, x| it.test(x, ty, wanted, exact))
    }

    fn test(&mut self, x: &str, ty: Ty, wanted: Ty, exact: bool) -> String {
        let types = self.types;
        let passes = |own: Ty| {
            let own = types.parify(own).base();
            let wanted = types.parify(wanted).base();
            if exact {
                types.members(&wanted).contains(&own)
            } else {
                types.is_subtype(own, wanted)
            }
        };
        match self.form(ty) {
            _ if ty.is_opt() => {
                let present = self.present(x, ty);
                format!(
                    "occurs({x}) /\\ {}",
                    self.tested(&present, ty.with_opt(false), wanted, exact)
                )
            }
            Form::Numbered => {
                let set = self.helper(
                    Helper::Passing(ty.base(), wanted, exact),
                    "passing",
                    |it, name| {
                        format!(
                            "set of int: {name} = {}",
                            it.numbers_of(ty, |it, part| passes(it.exact_type(part)))
                        )
                    },
                );
                if ty.is_var() {
                    let all = self.domain(ty);
                    self.membership(x, &set, &all)
                } else {
                    format!("{x} in {set}")
                }
            }
            Form::Tagged => {
                let mut tests = Vec::new();
                for (member, test, value) in self.alternatives(x, ty) {
                    if passes(member) && !exact {
                        tests.push(test);
                    } else if self.may_be(member, wanted)
                        || matches!(self.form(member), Form::Closure(_))
                    {
                        tests.push(format!(
                            "({test} /\\ {})",
                            self.tested(&value, member, wanted, exact)
                        ));
                    }
                }
                joined(&tests, " \\/ ", "false")
            }
            Form::Attribute(_) => {
                let kinds =
                    self.with_subtypes(ty).into_iter().filter(|&it| passes(types.named(it)));
                format!("{x}.1 in {{{}}}", kinds.map(attribute_tag).collect::<Vec<_>>().join(", "))
            }
            Form::Closure(closure) => passes(self.function_type(closure)).to_string(),
            Form::Plain if passes(ty) || !self.is_extended(ty) => passes(ty).to_string(),
            Form::Plain => {
                let members = types.members(&wanted).iter();
                let tests: Vec<_> =
                    members.filter_map(|&it| self.test_of_parts(x, ty, it, exact)).collect();
                joined(&tests, " \\/ ", "false")
            }
        }
    }

    /// `x in set`, for a decision among `all`, which counts from 1. It is a table, because the
    /// Gecode that comes with MiniZinc for JavaScript fails on a `set_in` that is left in FlatZinc.
    pub(super) fn membership(&mut self, x: &str, set: &str, all: &str) -> String {
        let table = self.helper(Helper::Membership(set.to_owned()), "among", |it, name| {
            format!(
                "array [int] of bool: {name} = [{e} in {set} | {e} in {all}]",
                e = it.local("e")
            )
        });
        format!("{table}[{x}]")
    }

    fn test_of_parts(&mut self, x: &str, ty: Ty, wanted: Ty, exact: bool) -> Option<String> {
        let types = self.types;
        if types.have_same_shape(ty, wanted) {
            let pairs = types.parts(ty).into_iter().zip(types.parts(wanted)).enumerate();
            let tests: Vec<_> = pairs
                .map(|(position, (part, wanted))| {
                    self.tested_part(&self.part(x, ty, position), part, wanted, exact)
                })
                .collect();
            return Some(format!("({})", tests.join(" /\\ ")));
        }
        let (element, wanted_element) = types.element(ty).zip(types.element(wanted))?;
        if types.is_array(ty) && matches!(types.kind(wanted), Kind::Set(_)) {
            return None;
        }
        let e = self.local("e");
        Some(format!(
            "forall({e} in {x})({})",
            self.tested_part(&e, element, wanted_element, exact)
        ))
    }

    /// Unlike a whole value, a part may be wanted as optional.
    fn tested_part(&mut self, value: &str, ty: Ty, wanted: Ty, exact: bool) -> String {
        let test = self.tested(value, ty, wanted, exact);
        if ty.is_opt() && wanted.is_opt() { format!("(absent({value}) \\/ {test})") } else { test }
    }

    /// A schema type, and all that inherit from it.
    pub(super) fn with_subtypes(&self, ty: Ty) -> Vec<NominalId> {
        let mut found = Vec::from_iter(self.types.nominal(ty));
        let mut next = 0;
        while let Some(&parent) = found.get(next) {
            let children = self.types.hierarchy().children(parent).iter();
            let new: Vec<_> = children.filter(|child| !found.contains(child)).collect();
            found.extend(new);
            next += 1;
        }
        found
    }
}

pub(super) fn attribute_tag(attribute: NominalId) -> String {
    attribute.into_raw().into_u32().to_string()
}
