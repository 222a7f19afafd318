//! The subtype relation and the join. Every coercion in the language is an instance of these.

use smallvec::{SmallVec, smallvec};

use super::{Kind, Ty, Types, VariableId};

type Few = SmallVec<[Ty; 4]>;

impl Types {
    /// Whether a value of `sub` may stand wherever one of `sup` is needed.
    pub(crate) fn is_subtype(&self, sub: Ty, sup: Ty) -> bool {
        if sub == sup || sub.is_error() || sup.is_error() {
            return true;
        }
        if sub.is_var() && !sup.is_var() || sub.is_opt() && !sup.is_opt() {
            return false;
        }
        let pairwise = |subs: &[Ty], sups: &[Ty]| {
            subs.len() == sups.len()
                && subs.iter().zip(sups).all(|(&sub, &sup)| self.is_subtype(sub, sup))
        };
        match (self.kind(sub), self.kind(sup)) {
            _ if sub.base() == sup.base() => true,
            (Kind::Bottom, _)
            | (Kind::Bool | Kind::Enum(_), Kind::Int | Kind::Float)
            | (Kind::Int, Kind::Float) => true,
            (Kind::Variable(variable), Kind::Int | Kind::Float) => {
                matches!(variable.id, VariableId::Enumerable(_))
            }
            (Kind::Union(members), _) => members.iter().all(|&member| {
                self.is_subtype(member.with_var(sub.is_var()), sup)
                    && !self.stays_apart(sub, member, sup)
            }),
            (_, Kind::Union(members)) => {
                self.fits_a_member(sub.base(), members) || self.all_players_fit(sub, sup)
            }
            (Kind::Set(sub), Kind::Set(sup)) => self.is_subtype(*sub, *sup),
            (Kind::Set(_), Kind::Array { .. }) => {
                self.as_array(sub).is_some_and(|array| self.is_subtype(array, sup))
            }
            (
                Kind::Array { index, element },
                Kind::Array { index: sup_index, element: sup_element },
            ) => {
                self.join_indices(*index, *sup_index) == Some(*sup_index)
                    && self.is_subtype(*element, *sup_element)
            }
            (Kind::Tuple(subs), Kind::Tuple(sups)) => pairwise(subs, sups),
            (Kind::Record(_), Kind::Record(_)) => {
                self.have_same_shape(sub, sup) && pairwise(&self.parts(sub), &self.parts(sup))
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: sup_result, parameters: sup_parameters },
            ) => self.is_subtype(*result, *sup_result) && pairwise(sup_parameters, parameters),
            (Kind::Nominal(sub), Kind::Nominal(sup)) => self.hierarchy().is_subtype(*sub, *sup),
            _ => false,
        }
    }

    /// `ty` as an array: itself, or the list of the members of a par set that has finitely many.
    pub(crate) fn as_array(&self, ty: Ty) -> Option<Ty> {
        match *self.kind(ty) {
            Kind::Array { .. } => Some(ty),
            Kind::Set(element) if ty == ty.base() && element != Ty::FLOAT => {
                Some(self.list(element))
            }
            _ => None,
        }
    }

    /// Whether both are tuples of one length, or records with the same field names.
    pub(crate) fn have_same_shape(&self, left: Ty, right: Ty) -> bool {
        match (self.kind(left), self.kind(right)) {
            (Kind::Tuple(left), Kind::Tuple(right)) => left.len() == right.len(),
            (Kind::Record(left), Kind::Record(right)) => {
                left.iter().map(|field| field.0).eq(right.iter().map(|field| field.0))
            }
            _ => false,
        }
    }

    /// The most specific common supertype, if there is one that mzty infers.
    pub(crate) fn join(&self, left: Ty, right: Ty) -> Option<Ty> {
        if left == right { Some(left) } else { self.join_at_once(smallvec![left, right]) }
    }

    /// Joins any number of types, with a result that does not depend on their order. The error
    /// holds the position of the first that does not join those before it, and their join.
    pub(crate) fn join_all(&self, types: &[Ty]) -> Result<Ty, (usize, Ty)> {
        let one_by_one = || {
            types.iter().enumerate().try_fold(Ty::BOTTOM, |joined, (position, &ty)| {
                self.join(joined, ty).ok_or((position, joined))
            })
        };
        self.join_at_once(types.into()).map_or_else(one_by_one, Ok)
    }

    /// Joining in pairs would not do: two types may have no join, or too wide a one, without a
    /// third that is their union.
    fn join_at_once(&self, mut types: Few) -> Option<Ty> {
        types.sort_unstable();
        types.dedup();
        if types.contains(&Ty::ERROR) {
            return Some(Ty::ERROR);
        }
        let bits = types.iter().fold(Ty::BOTTOM, |bits, &ty| bits.with_bits_of(ty));
        let bases: Few = types.iter().map(|ty| ty.base()).collect();
        let through_players =
            || self.greatest(&bases, Self::is_subtype).map(|_| self.union(bases.iter().copied()));
        let greatest =
            self.join_of_enums(&bases).or_else(|| self.greatest(&bases, Self::fits_as_declared));
        let base = greatest.or_else(|| self.join_unrelated(&bases)).or_else(through_players)?;
        let joined = base.with_bits_of(bits);
        // Only a new type must be checked for having that `var` or `opt` form.
        if types.contains(&joined) {
            Some(joined)
        } else {
            self.lift(base, bits.is_var(), bits.is_opt())
        }
    }

    /// The one of `types` that all the others fit, if there is one.
    pub(super) fn greatest(&self, types: &[Ty], fits: fn(&Self, Ty, Ty) -> bool) -> Option<Ty> {
        let wider = |best: Ty, &ty: &Ty| if fits(self, best, ty) { ty } else { best };
        let best = types.iter().fold(Ty::BOTTOM, wider);
        types.iter().all(|&ty| fits(self, ty, best)).then_some(best)
    }

    /// The join of types without `var` and `opt`, none of which is above all the others.
    fn join_unrelated(&self, types: &[Ty]) -> Option<Ty> {
        let members = types.iter().flat_map(|ty| self.members(ty)).copied();
        let members: Few = members.filter(|&member| member != Ty::BOTTOM).collect();
        let all = |holds: &dyn Fn(Ty) -> bool| members.iter().all(|&member| holds(member));
        let join_part = |position: usize| self.join_at_once(self.column(&members, position));
        let first = *members.first()?;
        match self.kind(first) {
            _ if all(&|ty| self.is_graph_type(ty)) => Some(self.union(members.iter().copied())),
            _ if all(&|ty| self.is_subtype(ty, Ty::INT)) => Some(Ty::INT),
            _ if all(&|ty| matches!(self.kind(ty), Kind::Set(_))) => {
                Some(self.set_of(join_part(0)?))
            }
            _ if all(&|ty| self.have_same_shape(first, ty)) => {
                let fields = (0..self.parts(first).len()).map(join_part);
                let mut fields = fields.collect::<Option<Few>>()?.into_iter();
                Some(self.map_parts(first, |field| fields.next().unwrap_or(field)))
            }
            Kind::Set(_) | Kind::Array { .. } => self.join_arrays(&members),
            Kind::Function { parameters, .. } => self.join_functions(&members, parameters.len()),
            Kind::Nominal(_) => self.nearest_ancestor(&members),
            _ => None,
        }
    }

    /// The part at `position` of each of `types`, which all have one there.
    fn column(&self, types: &[Ty], position: usize) -> Few {
        let part = |&ty: &Ty| match self.kind(ty) {
            Kind::Tuple(fields) => fields[position],
            Kind::Record(fields) => fields[position].1,
            _ => self.parts(ty)[position],
        };
        types.iter().map(part).collect()
    }

    fn join_arrays(&self, types: &[Ty]) -> Option<Ty> {
        let arrays: Few = types.iter().map(|&ty| self.as_array(ty)).collect::<Option<_>>()?;
        let index = self.common_index(&self.column(&arrays, 0))?;
        Some(self.array(index, self.join_at_once(self.column(&arrays, 1))?))
    }

    /// Each dimension keeps the key that all the `indices` share, or else is over `int`.
    fn common_index(&self, indices: &[Ty]) -> Option<Ty> {
        let first = *indices.first()?;
        if let Kind::Tuple(dimensions) = self.kind(first) {
            indices.iter().all(|&it| self.have_same_shape(first, it)).then_some(())?;
            let joined =
                (0..dimensions.len()).map(|it| self.common_index(&self.column(indices, it)));
            return Some(self.tuple(joined.collect::<Option<Few>>()?));
        }
        let all_fit =
            |&wide: &Ty| indices.iter().all(|&it| self.join_indices(it, wide) == Some(wide));
        let is_keyed = indices.iter().all(|&it| self.is_graph_type(it));
        let candidates =
            [self.union(indices.iter().copied()), if is_keyed { first } else { Ty::INT }];
        candidates.into_iter().find(all_fit)
    }

    /// The join takes only what all of the functions take, and there must be some such value.
    fn join_functions(&self, types: &[Ty], arity: usize) -> Option<Ty> {
        let has_arity = |&ty: &Ty| matches!(self.kind(ty), Kind::Function { parameters, .. } if parameters.len() == arity);
        if !types.iter().all(has_arity) {
            return None;
        }
        let parameter = |position: usize| {
            let taken = self.column(types, position);
            // A number absorbs an enum only outside a union, so the order would matter otherwise.
            let is_below =
                |sub: Ty, sup: Ty| self.is_subtype(sub, sup) && !self.is_subtype(sup, sub);
            let least =
                taken.iter().copied().filter(|&ty| !taken.iter().any(|&it| is_below(it, ty)));
            let shared = least.reduce(|left, right| self.meet(left, right))?;
            Some(shared).filter(|shared| taken.contains(shared) || !self.is_vacuous(*shared))
        };
        let parameters: Few = (1..=arity).map(parameter).collect::<Option<_>>()?;
        Some(self.function(self.join_at_once(self.column(types, 0))?, parameters))
    }

    fn nearest_ancestor(&self, types: &[Ty]) -> Option<Ty> {
        let ids: Vec<_> = types.iter().map(|&ty| self.nominal(ty)).collect::<Option<_>>()?;
        self.hierarchy().common_ancestor(&ids).map(|ancestor| self.named(ancestor))
    }

    /// Indices of different types widen to `int`, unless they have the same instances.
    pub(crate) fn join_indices(&self, left: Ty, right: Ty) -> Option<Ty> {
        match (self.kind(left), self.kind(right)) {
            _ if left == right => Some(left),
            (Kind::Tuple(left), Kind::Tuple(right)) => {
                Some(self.tuple(self.zip_parts(left, right, Self::join_indices)?))
            }
            _ if self.is_graph_type(left) && self.is_graph_type(right) => {
                self.have_same_instances(left, right).then_some(right)
            }
            _ if self.is_enum_union(left)
                && self.is_enum_union(right)
                && self.have_same_instances(left, right) =>
            {
                Some(right)
            }
            _ => (self.is_enumerable(left) && self.is_enumerable(right)).then_some(Ty::INT),
        }
    }

    fn zip_parts(
        &self,
        left: &[Ty],
        right: &[Ty],
        combine: fn(&Self, Ty, Ty) -> Option<Ty>,
    ) -> Option<Few> {
        if left.len() != right.len() {
            return None;
        }
        left.iter().zip(right).map(|(&left, &right)| combine(self, left, right)).collect()
    }
}
