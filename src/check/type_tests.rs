//! Type tests: which of a type's values pass one, and which fail it.

use rustc_hash::FxHashSet;

use super::Checker;
use super::ascription::Site;
use crate::diagnostics::{ExpressionProblem, SchemaProblem};
use crate::syntax::{ExprId, SchemaKind, TypeExprId};
use crate::types::{Kind, NominalKind, Ty};

/// What is tested for, without `var` and `opt`.
#[derive(Clone, Copy)]
pub(super) struct Tested {
    /// Only values of this type pass.
    pub(super) possible: Ty,
    /// All values of this type pass. It is less than `possible` where a domain is tested for.
    pub(super) certain: Ty,
}

/// The types that an operand has on the two outcomes of a test.
pub(super) struct Partition {
    /// `None` if no value passes.
    pub(super) passing: Option<Ty>,
    /// The operand's own type if no value fails, since that branch is still checked.
    pub(super) failing: Ty,
    pub(super) depends_on_a_decision: bool,
}

impl Checker<'_> {
    pub(super) fn type_test(
        &mut self,
        expr: ExprId,
        value: ExprId,
        written: TypeExprId,
        exact: bool,
    ) -> Ty {
        let operand = self.infer(value);
        let tested = self.tested(written);
        if operand.is_error() || tested.possible.is_error() {
            self.note_test(expr, value, Ty::ERROR, Ty::ERROR);
            return Ty::BOOL;
        }
        // The last test of a chain over a union of edges finds only one of them left.
        let declared = self.tables.unnarrowed.get(&value).copied().unwrap_or(operand);
        if self.is_final_edge(declared) {
            return self.error(self.span(expr), SchemaProblem::TestOnFinalEdge(declared.into()));
        }
        let partition = self.partition(operand, tested, exact);
        // A branch that cannot be taken is still checked, with the tested type.
        let passing = partition.passing.unwrap_or_else(|| {
            let problem = ExpressionProblem::ImpossibleTest {
                operand: operand.into(),
                tested: tested.possible.into(),
                exact,
            };
            self.error(self.span(expr), problem);
            tested.possible.with_var(operand.is_var())
        });
        self.note_test(expr, value, passing, partition.failing);
        Ty::BOOL.with_var(partition.depends_on_a_decision)
    }

    pub(super) fn tested(&mut self, written: TypeExprId) -> Tested {
        let ty = self.ascribe(written, Site::Other);
        Tested {
            possible: self.types.parify(ty).base(),
            certain: self.unrestricted_members(written),
        }
    }

    fn is_final_edge(&self, ty: Ty) -> bool {
        let hierarchy = self.types.hierarchy();
        self.types.nominal(ty).is_some_and(|id| {
            !ty.is_opt()
                && hierarchy.kind(id) == NominalKind::Declared(SchemaKind::Edge)
                && !hierarchy.has_subtypes(id)
        })
    }

    pub(super) fn partition(&self, operand: Ty, tested: Tested, exact: bool) -> Partition {
        let types = self.types;
        let mut passing = Vec::new();
        let mut failing = Vec::new();
        let mut depends_on_a_decision = operand.is_var();
        for member in self.members_to_test(operand, tested) {
            // Beside an enum, a number does not pass for a member of one.
            let is_apart =
                member == Ty::INT && types.members(&operand).iter().any(|&it| types.is_enum(it));
            let wanted = types.members(&tested.possible).iter().copied();
            let wanted = match is_apart {
                true => types.union(wanted.filter(|&it| !types.is_enum(it))),
                false => tested.possible,
            };
            let part = self.passing_part(member, wanted, exact);
            let Some(part) = part.filter(|_| !types.stays_apart(operand, member, tested.possible))
            else {
                failing.push(member);
                continue;
            };
            depends_on_a_decision |= self.differs_in_a_decision(member, part);
            passing.push(part);
            if !self.always_passes(member, tested, exact) {
                failing.extend(self.failing_parts(member, tested, exact));
            }
        }
        let failing =
            if failing.is_empty() { operand } else { types.union_within(operand, failing) };
        // What may be absent stays a union if the rest has no optional form, as an array has not.
        let failing = types.lift(failing.base(), false, operand.is_opt()).unwrap_or(operand);
        Partition {
            passing: (!passing.is_empty())
                .then(|| types.union(passing).with_bits_of(operand).with_opt(false)),
            failing: failing.with_bits_of(operand),
            depends_on_a_decision,
        }
    }

    /// A role is split into its players, unless the test is about the role as a whole, or anything
    /// may play it.
    fn members_to_test(&self, operand: Ty, tested: Tested) -> Vec<Ty> {
        let mut members = Vec::new();
        for &member in self.types.members(&operand) {
            let players = self.players(member);
            let is_open =
                self.types.nominal(member).is_some_and(|id| self.types.hierarchy().is_open(id));
            if players.is_empty()
                || is_open
                || self.types.fits_as_declared(member.base(), tested.certain)
            {
                members.push(member.base());
            } else {
                members.extend(players);
            }
        }
        members
    }

    fn passing_part(&self, member: Ty, tested: Ty, exact: bool) -> Option<Ty> {
        let types = self.types;
        if !exact {
            return types.overlap(member, tested);
        }
        let exactly = |&wanted: &Ty| {
            let part =
                if types.is_subtype(wanted, types.parify(member)) && !types.has_decisions(member) {
                    wanted
                } else {
                    types.overlap(member, wanted)?
                };
            (types.parify(part) == wanted).then_some(part)
        };
        let parts: Vec<Ty> = types.members(&tested).iter().filter_map(exactly).collect();
        (!parts.is_empty()).then(|| types.union(parts))
    }

    fn always_passes(&self, member: Ty, tested: Tested, exact: bool) -> bool {
        let types = self.types;
        let member = types.parify(member);
        if !exact {
            return types.is_subtype(member, tested.certain);
        }
        types.members(&tested.certain).contains(&member)
            && types.nominal(member).is_none_or(|id| !types.hierarchy().has_subtypes(id))
    }

    /// What is left of `member`, some of whose values pass.
    fn failing_parts(&self, member: Ty, tested: Tested, exact: bool) -> Vec<Ty> {
        let mut parts = self.concrete_subtypes(member);
        let count = parts.len();
        parts.retain(|&part| !self.always_passes(part, tested, exact));
        if parts.len() == count { vec![member] } else { parts }
    }

    /// The highest types below an abstract type that are not abstract, which cover it. Any other
    /// type has none.
    pub(super) fn concrete_subtypes(&self, ty: Ty) -> Vec<Ty> {
        let hierarchy = self.types.hierarchy();
        let mut pending =
            Vec::from_iter(self.types.nominal(ty).filter(|&id| hierarchy.is_abstract(id)));
        let mut seen = FxHashSet::default();
        let mut concrete = Vec::new();
        while let Some(id) = pending.pop() {
            if hierarchy.is_abstract(id) {
                pending.extend(hierarchy.children(id).iter().filter(|&&child| seen.insert(child)));
            } else {
                concrete.push(id);
            }
        }
        concrete.sort_unstable();
        concrete.into_iter().map(|id| self.types.named(id)).collect()
    }

    /// Whether it takes a look at a decision to tell that a value of `whole` is one of `part`.
    fn differs_in_a_decision(&self, whole: Ty, part: Ty) -> bool {
        let types = self.types;
        match types.kind(whole) {
            _ if whole == part || !types.has_decisions(part) => false,
            Kind::Union(members) if !whole.is_var() => types
                .members(&part)
                .iter()
                .any(|&kept| types.has_decisions(kept) && !members.contains(&kept.base())),
            Kind::Array { .. } | Kind::Tuple(_) | Kind::Record(_) => {
                let mut pairs = types.parts(whole).into_iter().zip(types.parts(part));
                matches!(types.kind(part), Kind::Union(_))
                    || pairs.any(|(whole, part)| self.differs_in_a_decision(whole, part))
            }
            _ => true,
        }
    }
}
