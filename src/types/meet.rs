//! The values that two types share.

use super::{Kind, NominalId, NominalKind, Ty, Types, Variable, VariableId};

/// What a type-inst variable on the left shares with another type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Variables {
    /// Nothing that holds whatever it stands for.
    Opaque,
    /// All that it might stand for.
    Open,
}

impl Types {
    /// The most general common subtype; `bot` if there is no other.
    pub(crate) fn meet(&self, left: Ty, right: Ty) -> Ty {
        self.intersect(left, right, Variables::Opaque)
    }

    /// The type of the values of `own` that may pass a test for `tested`, if any may. A decision
    /// that passes is still a decision.
    pub(crate) fn overlap(&self, own: Ty, tested: Ty) -> Option<Ty> {
        if self.is_subtype(self.parify(own), tested) {
            return Some(own);
        }
        let shared = self.intersect(own, self.force_var(tested), Variables::Open);
        if self.is_vacuous(shared) {
            return None;
        }
        let members = self.members(&shared).iter().copied();
        Some(self.union(members.filter(|&member| !self.is_vacuous(member))).with_bits_of(shared))
    }

    /// Whether the type has no values, other than empty collections.
    pub(crate) fn is_vacuous(&self, ty: Ty) -> bool {
        match self.kind(ty) {
            _ if ty.is_opt() => false,
            Kind::Bottom => true,
            Kind::Function { result, .. } => self.is_vacuous(*result),
            Kind::Union(members) => members.iter().all(|&member| self.is_vacuous(member)),
            _ => self.parts(ty).iter().any(|&part| self.is_vacuous(part)),
        }
    }

    fn intersect(&self, left: Ty, right: Ty, variables: Variables) -> Ty {
        let shared_bits = Ty::BOTTOM
            .with_var(left.is_var() && right.is_var())
            .with_opt(left.is_opt() && right.is_opt());
        self.intersect_bases(left.base(), right.base(), variables).with_bits_of(shared_bits)
    }

    fn intersect_bases(&self, left: Ty, right: Ty, variables: Variables) -> Ty {
        let both = |left: Ty, right: Ty| self.intersect(left, right, variables);
        match (self.kind(left), self.kind(right)) {
            _ if self.fits_as_declared(left, right) => left,
            (Kind::Union(members), _) => {
                let shared = members.iter().filter(|&&it| !self.stays_apart(left, it, right));
                self.union(shared.map(|&it| both(it, right)))
            }
            (&Kind::Variable(variable), _) if variables == Variables::Open => {
                self.possible_value(variable, right)
            }
            _ if self.fits_as_declared(right, left) => right,
            (_, Kind::Union(members)) => {
                let shared = members.iter().filter(|&&it| !self.stays_apart(right, it, left));
                self.union(shared.map(|&it| both(left, it)))
            }
            // Two roles may have the same values, and neither is to win by coming first.
            (&Kind::Nominal(id), _) if self.is_role(id) => both(self.players(id), right),
            (_, &Kind::Nominal(id)) if self.is_role(id) => both(left, self.players(id)),
            (&Kind::Set(left), &Kind::Set(right)) => self.set_of(both(left, right)),
            (&Kind::Set(member), &Kind::Array { index: Ty::INT, element })
            | (&Kind::Array { index: Ty::INT, element }, &Kind::Set(member)) => {
                // A set of floats is no list.
                let member = if member == Ty::FLOAT { Ty::INT } else { member };
                self.set_of(both(member, element))
            }
            (
                &Kind::Array { index, element },
                &Kind::Array { index: right_index, element: right_element },
            ) => self
                .meet_indices(index, right_index)
                .map_or(Ty::BOTTOM, |index| self.array(index, both(element, right_element))),
            _ if self.have_same_shape(left, right) => {
                let mut others = self.parts(right).into_iter();
                self.map_parts(left, |field| both(field, others.next().unwrap_or(field)))
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: right_result, parameters: right_parameters },
            ) if parameters.len() == right_parameters.len() => {
                let pairs = parameters.iter().zip(right_parameters);
                let taken = Vec::from_iter(pairs.map(|(&left, &right)| self.union([left, right])));
                // No function takes both a decision and a string in one place.
                if !taken.iter().all(|&parameter| self.is_decidable(parameter)) {
                    return Ty::BOTTOM;
                }
                self.function(self.meet(*result, *right_result), taken)
            }
            (&Kind::Nominal(left), &Kind::Nominal(right)) => self.common_subtypes(left, right),
            _ => Ty::BOTTOM,
        }
    }

    fn is_role(&self, id: NominalId) -> bool {
        self.hierarchy().kind(id) == NominalKind::Role
    }

    fn players(&self, role: NominalId) -> Ty {
        self.union(self.hierarchy().members(role).into_iter().map(|player| self.named(player)))
    }

    /// The part of `tested` that a value of the type `variable` might be in.
    fn possible_value(&self, variable: Variable, tested: Ty) -> Ty {
        let tested = self.parify(tested);
        let may_be = |member: &Ty| {
            !matches!(variable.id, VariableId::Enumerable(_)) || self.is_enumerable(*member)
        };
        let possible = self.union(self.members(&tested).iter().copied().filter(may_be));
        if variable.keeps_inst { self.varify(possible).unwrap_or(possible) } else { possible }
    }

    fn meet_indices(&self, left: Ty, right: Ty) -> Option<Ty> {
        let narrower = |(&left, &right): (&Ty, &Ty)| match self.join_indices(left, right)? {
            wider if wider == right => Some(left),
            wider => (wider == left).then_some(right),
        };
        let lefts = self.dimensions(&left);
        let rights = self.dimensions(&right);
        let dimensions: Vec<Ty> = lefts.iter().zip(rights).map(narrower).collect::<Option<_>>()?;
        (lefts.len() == rights.len()).then(|| self.index(&dimensions))
    }

    /// The declared types that are subtypes of both. They stand in for an intersection type.
    fn common_subtypes(&self, left: NominalId, right: NominalId) -> Ty {
        let hierarchy = self.hierarchy();
        let is_leaf = |id| {
            matches!(hierarchy.kind(id), NominalKind::Declared(_)) && !hierarchy.has_subtypes(id)
        };
        if is_leaf(left) || is_leaf(right) {
            return Ty::BOTTOM;
        }
        self.union(hierarchy.common_subtypes(left, right).into_iter().map(|id| self.named(id)))
    }
}
