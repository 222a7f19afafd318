//! Why one type is, or is not, a subtype of another.
//!
//! The verdict of each step comes from the subtype relation itself; this only picks the steps.

use super::Snapshot;
use crate::syntax::Name;
use crate::types::{Kind, Link, NominalId, NominalKind, Ty};

/// A claim that `sub` is a subtype of `sup`, and the claims that it rests or fails on.
pub(crate) struct Derivation {
    pub(crate) sub: Ty,
    pub(crate) sup: Ty,
    pub(crate) holds: bool,
    pub(crate) justification: Justification,
    pub(crate) premises: Vec<Derivation>,
    /// What the claim is about, if it is a premise of one about function types.
    pub(crate) part: Option<FunctionPart>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum FunctionPart {
    Result,
    /// Counted from 1.
    Parameter(usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Justification {
    Same,
    Bottom,
    /// `par` to `var`, present to `opt`, or the attempt to go back.
    Inst,
    Optionality,
    Number,
    EveryMember,
    SomeMember,
    SetElements,
    SetAsArray,
    ArrayParts,
    Index,
    Fields,
    /// The record `lacking` does not have this field of the other.
    MissingField {
        lacking: Ty,
        field: Name,
    },
    /// Tuples with these numbers of fields.
    Lengths(usize, usize),
    Function,
    /// Two function types with different numbers of parameters.
    Arity,
    Transitivity,
    Declared(Link),
    /// `sub` is a role, and stands or falls with its players.
    EveryPlayer(NominalId),
    /// `sup` is a role or an owner type, and `sub` is below none of its members.
    NotAMember(NominalId),
    /// This ancestor of `sub` has the role or the attribute only abstractly.
    OnlyAbstractly(Ty),
    Unrelated,
}

impl Snapshot {
    pub(crate) fn derive(&self, sub: Ty, sup: Ty) -> Derivation {
        let types = &self.checked.types;
        let names = &self.program.ast.names;
        let holds = types.is_subtype(sub, sup);
        let pairs = |subs: &[Ty], sups: &[Ty]| {
            subs.iter().zip(sups).map(|(&sub, &sup)| self.derive(sub, sup)).collect::<Vec<_>>()
        };
        let (justification, mut premises) = match (types.kind(sub), types.kind(sup)) {
            _ if sub == sup => (Justification::Same, Vec::new()),
            _ if sub.is_var() && !sup.is_var() => (Justification::Inst, Vec::new()),
            _ if sub.is_opt() && !sup.is_opt() => (Justification::Optionality, Vec::new()),
            (Kind::Bottom, _) => (Justification::Bottom, Vec::new()),
            _ if holds && sub.is_var() != sup.is_var() => {
                (Justification::Inst, pairs(&[sub], &[sup.with_var(false)]))
            }
            _ if holds && sub.is_opt() != sup.is_opt() => {
                (Justification::Optionality, pairs(&[sub], &[sup.with_opt(false)]))
            }
            (Kind::Union(_), _) => {
                let members = types.members_in_order(sub, names);
                (Justification::EveryMember, pairs(&members, &vec![sup.base(); members.len()]))
            }
            (&Kind::Nominal(role), _)
                if types.hierarchy().kind(role) == NominalKind::Role
                    && !types.fits_as_declared(sub, sup) =>
            {
                let players = types.hierarchy().members(role).into_iter();
                let premises = players.map(|player| self.derive(types.named(player), sup.base()));
                (Justification::EveryPlayer(role), premises.collect())
            }
            (_, Kind::Union(_)) => (
                Justification::SomeMember,
                types
                    .members_in_order(sup, names)
                    .iter()
                    .find(|&&member| types.is_subtype(sub.base(), member))
                    .map(|&member| self.derive(sub.base(), member))
                    .into_iter()
                    .collect(),
            ),
            (
                Kind::Bool | Kind::Int | Kind::Float | Kind::Enum(_),
                Kind::Bool | Kind::Int | Kind::Float | Kind::Enum(_),
            ) => (Justification::Number, Vec::new()),
            (Kind::Set(sub), Kind::Set(sup)) => {
                (Justification::SetElements, pairs(&[*sub], &[*sup]))
            }
            (Kind::Set(_), Kind::Array { .. }) => {
                (Justification::SetAsArray, pairs(types.as_array(sub).as_slice(), &[sup]))
            }
            (
                Kind::Array { index, element },
                Kind::Array { index: sup_index, element: sup_element },
            ) => {
                let holds = types.join_indices(*index, *sup_index) == Some(*sup_index);
                let indices = Derivation {
                    sub: *index,
                    sup: *sup_index,
                    holds,
                    justification: Justification::Index,
                    premises: Vec::new(),
                    part: None,
                };
                (Justification::ArrayParts, vec![indices, self.derive(*element, *sup_element)])
            }
            _ if types.have_same_shape(sub, sup) => {
                let subs = types.parts_in_order(sub, names);
                let sups = types.parts_in_order(sup, names);
                (Justification::Fields, pairs(&subs, &sups))
            }
            (Kind::Record(_), Kind::Record(_)) => {
                let missing = self.missing_field(sub, sup).or_else(|| self.missing_field(sup, sub));
                (missing.unwrap_or(Justification::Unrelated), Vec::new())
            }
            (Kind::Tuple(subs), Kind::Tuple(sups)) => {
                (Justification::Lengths(subs.len(), sups.len()), Vec::new())
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: sup_result, parameters: sup_parameters },
            ) if parameters.len() == sup_parameters.len() => {
                let mut premises = vec![self.derive(*result, *sup_result)];
                premises.extend(pairs(sup_parameters, parameters));
                let parts =
                    std::iter::once(FunctionPart::Result).chain((1..).map(FunctionPart::Parameter));
                premises
                    .iter_mut()
                    .zip(parts)
                    .for_each(|(premise, part)| premise.part = Some(part));
                (Justification::Function, premises)
            }
            (Kind::Function { .. }, Kind::Function { .. }) => (Justification::Arity, Vec::new()),
            (&Kind::Nominal(sub), &Kind::Nominal(sup)) => self.derive_nominal(sub, sup),
            _ => (Justification::Unrelated, Vec::new()),
        };
        premises.retain(|premise| premise.sub != premise.sup && premise.holds == holds);
        Derivation { sub, sup, holds, justification, premises, part: None }
    }

    /// The first field of the record `other` that `lacking` does not have.
    fn missing_field(&self, lacking: Ty, other: Ty) -> Option<Justification> {
        let types = &self.checked.types;
        let fields = types.fields_in_order(other, &self.program.ast.names).into_iter();
        let field = fields.map(|it| it.0).find(|&it| types.record_field(lacking, it).is_none())?;
        Some(Justification::MissingField { lacking, field })
    }

    fn derive_nominal(&self, sub: NominalId, sup: NominalId) -> (Justification, Vec<Derivation>) {
        let types = &self.checked.types;
        let hierarchy = self.checked.types.hierarchy();
        let ty = |id| types.intern(Kind::Nominal(id));
        match hierarchy.derivation(sub, sup)[..] {
            [] => {
                let fact = self.checked.tables.schema.abstract_fact(hierarchy, sub, sup);
                let justification = match (fact, hierarchy.kind(sup)) {
                    (Some(subject), _) => Justification::OnlyAbstractly(ty(subject)),
                    (None, NominalKind::Role | NominalKind::Owner) => {
                        Justification::NotAMember(sup)
                    }
                    (None, _) => Justification::Unrelated,
                };
                (justification, Vec::new())
            }
            [(_, link, _)] => (Justification::Declared(link), Vec::new()),
            ref steps => {
                let step = |&(sub, link, sup)| Derivation {
                    sub: ty(sub),
                    sup: ty(sup),
                    holds: true,
                    justification: Justification::Declared(link),
                    premises: Vec::new(),
                    part: None,
                };
                (Justification::Transitivity, steps.iter().map(step).collect())
            }
        }
    }
}
