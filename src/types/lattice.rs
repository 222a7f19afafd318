//! The subtype relation and the join. Every coercion in the language is an instance of these.

use smallvec::SmallVec;

use super::{Kind, Ty, Types, VariableId};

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
            (Kind::Union(members), _) => {
                members.iter().all(|&member| self.is_subtype(member.with_var(sub.is_var()), sup))
            }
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
        if left == right {
            return Some(left);
        }
        if left.is_error() || right.is_error() {
            return Some(Ty::ERROR);
        }
        let base = self.join_bases(left, right)?;
        let var = left.is_var() || right.is_var();
        let opt = left.is_opt() || right.is_opt();
        let joined = base.with_var(var).with_opt(opt);
        // Only a new type must be checked for having that `var` or `opt` form.
        if joined == left || joined == right { Some(joined) } else { self.lift(base, var, opt) }
    }

    /// Joins any number of types. The error holds the position of the first that does not join.
    pub(crate) fn join_all(&self, types: &[Ty]) -> Result<Ty, (usize, Ty)> {
        // One union of all costs less than a growing union for each.
        if types.len() > 2 && types.iter().all(|&ty| self.is_graph_type(ty)) {
            return Ok(self.union(types.iter().copied()));
        }
        types.iter().enumerate().try_fold(Ty::BOTTOM, |joined, (position, &ty)| {
            self.join(joined, ty).ok_or((position, joined))
        })
    }

    fn join_bases(&self, left: Ty, right: Ty) -> Option<Ty> {
        let left_base = left.base();
        let right_base = right.base();
        Some(match (self.kind(left), self.kind(right)) {
            (Kind::Set(_), Kind::Array { .. }) | (Kind::Array { .. }, Kind::Set(_)) => {
                self.join(self.as_array(left)?, self.as_array(right)?)?
            }
            _ if self.fits_as_declared(left_base, right_base) => right_base,
            _ if self.fits_as_declared(right_base, left_base) => left_base,
            (Kind::Set(left), Kind::Set(right)) => self.set_of(self.join(*left, *right)?),
            (
                Kind::Array { index, element },
                Kind::Array { index: right_index, element: right_element },
            ) => self.array(
                self.join_indices(*index, *right_index)?,
                self.join(*element, *right_element)?,
            ),
            _ if self.have_same_shape(left, right) => {
                let mut fields =
                    self.zip_parts(&self.parts(left), &self.parts(right), Self::join)?.into_iter();
                self.map_parts(left_base, |field| fields.next().unwrap_or(field))
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: right_result, parameters: right_parameters },
            ) => self.function(
                self.join(*result, *right_result)?,
                self.zip_parts(parameters, right_parameters, Self::narrower)?,
            ),
            _ if self.is_graph_type(left) && self.is_graph_type(right) => {
                self.union([left_base, right_base])
            }
            (Kind::Nominal(left), Kind::Nominal(right)) => {
                let ancestor = self.hierarchy().common_ancestor(*left, *right)?;
                self.intern(Kind::Nominal(ancestor))
            }
            _ if self.is_subtype(left_base, Ty::INT) && self.is_subtype(right_base, Ty::INT) => {
                Ty::INT
            }
            _ if self.is_subtype(left_base, right_base)
                || self.is_subtype(right_base, left_base) =>
            {
                self.union([left_base, right_base])
            }
            _ => return None,
        })
    }

    /// Enum indices widen to `int`. Node indices are invariant.
    pub(crate) fn join_indices(&self, left: Ty, right: Ty) -> Option<Ty> {
        match (self.kind(left), self.kind(right)) {
            _ if left == right => Some(left),
            (Kind::Tuple(left), Kind::Tuple(right)) => {
                Some(self.tuple(self.zip_parts(left, right, Self::join_indices)?))
            }
            _ => (self.is_subtype(left, Ty::INT) && self.is_subtype(right, Ty::INT))
                .then_some(Ty::INT),
        }
    }

    /// Whichever is a subtype of the other, keeping only the `var` and `opt` that both have.
    fn narrower(&self, left: Ty, right: Ty) -> Option<Ty> {
        let with_shared_bits = |ty: Ty| {
            ty.with_var(left.is_var() && right.is_var()).with_opt(left.is_opt() && right.is_opt())
        };
        let left = with_shared_bits(left);
        let right = with_shared_bits(right);
        if self.is_subtype(left, right) {
            Some(left)
        } else {
            self.is_subtype(right, left).then_some(right)
        }
    }

    fn zip_parts(
        &self,
        left: &[Ty],
        right: &[Ty],
        combine: fn(&Self, Ty, Ty) -> Option<Ty>,
    ) -> Option<SmallVec<[Ty; 4]>> {
        if left.len() != right.len() {
            return None;
        }
        left.iter().zip(right).map(|(&left, &right)| combine(self, left, right)).collect()
    }
}
