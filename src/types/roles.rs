//! A schema is closed, so a role fits whatever all its players fit.
//!
//! That makes a role with one player and that player subtypes of each other. Wherever one of two
//! such types must be chosen, the choice follows what the schema declares.

use rustc_hash::FxHashSet;

use super::{Kind, NominalKind, Ty, Types};

impl Types {
    /// Whether two types of nodes or edges have the same instances, whatever is spawned.
    pub(crate) fn have_same_instances(&self, left: Ty, right: Ty) -> bool {
        self.covers(left, right) && self.covers(right, left)
    }

    /// Whether `sup` has every instance of `sub`. An abstract type has only those of its subtypes.
    fn covers(&self, sup: Ty, sub: Ty) -> bool {
        let hierarchy = self.hierarchy();
        let mut pending: Vec<Ty> = self.members(&sub).to_vec();
        let mut seen = FxHashSet::default();
        while let Some(ty) = pending.pop() {
            if self.is_subtype(ty, sup) || !seen.insert(ty) {
                continue;
            }
            let below = match self.nominal(ty) {
                Some(id) if hierarchy.is_abstract(id) => hierarchy.children(id).to_vec(),
                Some(id) if hierarchy.cases(id) != [id] => hierarchy.cases(id),
                _ => return false,
            };
            pending.extend(below.into_iter().map(|id| self.named(id)));
        }
        true
    }

    /// Whether `sub` is a role whose players all fit `sup`.
    pub(super) fn all_players_fit(&self, sub: Ty, sup: Ty) -> bool {
        let hierarchy = self.hierarchy();
        let role = self.nominal(sub).filter(|&id| hierarchy.kind(id) == NominalKind::Role);
        role.is_some_and(|role| {
            hierarchy.all_players(role, |player| self.is_subtype(self.named(player), sup.base()))
        })
    }

    /// Whether `sub` is a subtype of `sup`, with no role in it taken for its players.
    pub(crate) fn fits_as_declared(&self, sub: Ty, sup: Ty) -> bool {
        self.is_subtype(sub, sup) && !(self.hierarchy().any().is_some() && self.opens(sub, sup))
    }

    /// Whether `sub` is a subtype of `sup`, but not [as declared](Types::fits_as_declared).
    pub(crate) fn fits_only_by_players(&self, sub: Ty, sup: Ty) -> bool {
        self.hierarchy().any().is_some() && self.is_subtype(sub, sup) && self.opens(sub, sup)
    }

    /// Whether `sub`, a subtype of `sup`, is so only through the players of a role.
    fn opens(&self, sub: Ty, sup: Ty) -> bool {
        let in_pairs =
            |subs: &[Ty], sups: &[Ty]| subs.iter().zip(sups).any(|(&a, &b)| self.opens(a, b));
        match (self.kind(sub), self.kind(sup)) {
            _ if sub.base() == sup.base() => false,
            (Kind::Union(members), _) => members.iter().any(|&member| self.opens(member, sup)),
            (Kind::Nominal(sub), Kind::Nominal(sup)) => {
                !self.hierarchy().is_declared_subtype(*sub, *sup)
            }
            (_, Kind::Union(members)) => {
                !members.iter().any(|&member| self.fits_as_declared(sub.base(), member))
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: sup_result, parameters: sup_parameters },
            ) => self.opens(*result, *sup_result) || in_pairs(sup_parameters, parameters),
            _ => match self.element(sub).zip(self.element(sup)) {
                Some((sub, sup)) => self.opens(sub, sup),
                None => in_pairs(&self.parts(sub), &self.parts(sup)),
            },
        }
    }
}
