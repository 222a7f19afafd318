//! Finds the values of `$T`, `$$E` and holes.
//!
//! The variables live in one union-find table, and each class carries its [`Bounds`]. An argument
//! adds lower bounds to the variables in its parameter, except that the parameters of a function add
//! upper ones. Variables on the argument's side belong to the caller, and are opaque.

use ena::unify::InPlaceUnificationTable;
use smallvec::SmallVec;

use super::bounds::{Bounds, Key};
use crate::settings::Dialect;
use crate::syntax::Names;
use crate::types::{Kind, Ty, Types, Variable, VariableId};

/// The kind of bound that a type sets on the variables of a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    /// The type must fit the pattern.
    Lower,
    /// The pattern must fit the type.
    Upper,
}

impl Side {
    fn opposite(self) -> Side {
        match self {
            Side::Lower => Side::Upper,
            Side::Upper => Side::Lower,
        }
    }
}

/// Two bounds of one variable that do not go together.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Conflict {
    pub(crate) variable: VariableId,
    pub(crate) earlier: Ty,
    pub(crate) found: Ty,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    /// The type has not the form that is asked for.
    Shape,
    Conflict(Conflict),
}

pub(crate) struct Unifier<'a> {
    pub(super) types: &'a Types,
    names: Option<&'a Names>,
    pub(super) dialect: Dialect,
    pub(super) table: InPlaceUnificationTable<Key>,
    pub(super) keys: SmallVec<[(VariableId, Key); 4]>,
    /// Two different enums met in one variable, which went on as `int`.
    mixed_enums: Option<Conflict>,
}

impl<'a> Unifier<'a> {
    pub(crate) fn new(types: &'a Types, dialect: Dialect) -> Unifier<'a> {
        Unifier {
            types,
            names: None,
            dialect,
            table: InPlaceUnificationTable::new(),
            keys: SmallVec::new(),
            mixed_enums: None,
        }
    }

    /// Takes a record's fields alphabetically, which decides the earlier bound of a [`Conflict`].
    pub(crate) fn ordered_by(self, names: &'a Names) -> Unifier<'a> {
        Unifier { names: Some(names), ..self }
    }

    fn parts(&self, ty: Ty) -> SmallVec<[Ty; 4]> {
        match self.names {
            Some(names) => self.types.parts_in_order(ty, names).into(),
            None => self.types.parts(ty),
        }
    }

    /// Runs `attempt`, and then forgets every variable that it met.
    pub(crate) fn attempt<R>(&mut self, attempt: impl FnOnce(&mut Self) -> R) -> R {
        let snapshot = self.table.snapshot();
        let result = attempt(self);
        self.table.rollback_to(snapshot);
        self.keys.clear();
        self.mixed_enums = None;
        result
    }

    /// Adds the bounds under which `found` can be a subtype of `pattern`. Whether it then is one
    /// is for the caller to ask of the subtype relation.
    pub(crate) fn constrain(&mut self, pattern: Ty, found: Ty) -> Result<(), Failure> {
        self.bound_whole(pattern, found, Side::Lower)
    }

    /// As [`Unifier::bound`], for an argument, a result or a field, where `$T` is no array and no function.
    fn bound_whole(&mut self, pattern: Ty, found: Ty, side: Side) -> Result<(), Failure> {
        match *self.types.kind(pattern) {
            Kind::Variable(variable) if side == Side::Lower && !self.admits(variable.id, found) => {
                Err(Failure::Shape)
            }
            _ => self.bound(pattern, found, side),
        }
    }

    fn admits(&self, variable: VariableId, ty: Ty) -> bool {
        matches!(variable, VariableId::Hole(_))
            || !matches!(self.types.kind(ty), Kind::Array { .. } | Kind::Function { .. })
    }

    /// Bounds each variable of `pattern` by the part of `found` that stands in its place.
    pub(super) fn bound(&mut self, pattern: Ty, found: Ty, side: Side) -> Result<(), Failure> {
        let types = self.types;
        if !types.is_generic(pattern) || found.is_error() {
            return Ok(());
        }
        match (types.kind(pattern), types.kind(found), side) {
            (Kind::Variable(variable), ..) => self.bound_element(*variable, found, side),
            (_, Kind::Bottom, _) => Ok(()),
            (Kind::Set(pattern), Kind::Set(found), _)
            | (Kind::Set(pattern), Kind::Array { element: found, .. }, Side::Upper) => {
                self.bound(*pattern, *found, side)
            }
            (Kind::Array { .. }, Kind::Set(_), Side::Lower) => {
                self.bound(pattern, types.as_array(found).ok_or(Failure::Shape)?, side)
            }
            (
                Kind::Array { index, element },
                Kind::Array { index: found_index, element: found_element },
                _,
            ) => {
                self.bound(*element, *found_element, side)?;
                self.bound_indices(*index, *found_index, side)
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: found_result, parameters: found_parameters },
                _,
            ) => {
                self.bound_whole(*result, *found_result, side)?;
                parameters.iter().zip(found_parameters).try_for_each(|(&pattern, &found)| {
                    self.bound_whole(pattern, found, side.opposite())
                })
            }
            (Kind::Union(members), ..) => self.bound_members(members, found, side),
            (_, Kind::Union(members), Side::Upper) => {
                let fits = members.iter().any(|&it| self.bound(pattern, it, side).is_ok());
                if fits { Ok(()) } else { Err(Failure::Shape) }
            }
            _ if types.have_same_shape(pattern, found) => {
                self.parts(pattern).into_iter().zip(self.parts(found)).try_for_each(
                    |(pattern, found)| match self.dialect {
                        Dialect::Extended => self.bound_whole(pattern, found, side),
                        Dialect::MiniZinc => self.bound(pattern, found, side),
                    },
                )
            }
            _ => Err(Failure::Shape),
        }
    }

    /// The generic members of a union take what the others leave.
    fn bound_members(&mut self, members: &[Ty], found: Ty, side: Side) -> Result<(), Failure> {
        let types = self.types;
        let (open, mut closed): (Vec<Ty>, Vec<Ty>) =
            members.iter().partition(|&&member| types.is_generic(member));
        // What a variable already stands for need not widen another.
        for &member in &open {
            if let Kind::Variable(variable) = types.kind(member) {
                closed.extend(self.bounds(variable.id).lower.filter(|_| side == Side::Lower));
            }
        }
        let mut uncovered = types
            .members(&found)
            .iter()
            .map(|it| it.base())
            .filter(|&member| !closed.iter().any(|&closed| types.is_subtype(member, closed)));
        let is_absorbed =
            uncovered.all(|member| open.iter().any(|&open| self.bound(open, member, side).is_ok()));
        if is_absorbed || side == Side::Upper { Ok(()) } else { Err(Failure::Shape) }
    }

    fn bound_indices(&mut self, pattern: Ty, found: Ty, side: Side) -> Result<(), Failure> {
        let types = self.types;
        if let Kind::Variable(Variable { id: id @ VariableId::General(_), .. }) =
            *types.kind(pattern)
        {
            return self.add_bound(id, found, side, true);
        }
        let patterns = types.dimensions(&pattern);
        let dimensions = types.dimensions(&found);
        if patterns.len() != dimensions.len() {
            return Err(Failure::Shape);
        }
        patterns.iter().zip(dimensions).try_for_each(|(&pattern, &found)| {
            match types.kind(pattern) {
                Kind::Variable(variable) if types.is_enumerable(found) => {
                    self.add_bound(variable.id, found, side, true)
                }
                Kind::Variable(_) => Err(Failure::Shape),
                _ => Ok(()),
            }
        })
    }

    fn bound_element(&mut self, variable: Variable, found: Ty, side: Side) -> Result<(), Failure> {
        let mut ty =
            if variable.keeps_inst { found } else { self.types.parify(found).with_opt(false) };
        if let (VariableId::Enumerable(_), Side::Lower) = (variable.id, side) {
            if !self.types.is_enumerable(ty) {
                return Err(Failure::Shape);
            }
            if ty.base() == Ty::BOOL && self.dialect == Dialect::MiniZinc {
                ty = Ty::INT.with_bits_of(ty);
            }
        }
        self.add_bound(variable.id, ty, side, false)
    }

    fn add_bound(
        &mut self,
        variable: VariableId,
        ty: Ty,
        side: Side,
        is_index: bool,
    ) -> Result<(), Failure> {
        let key = self.key(variable);
        let earlier = self.table.probe_value(key);
        let bounds = match side {
            Side::Lower => self.above(variable, earlier, ty, is_index)?,
            Side::Upper => earlier.below(self.types, ty),
        };
        self.table.union_value(key, bounds);
        Ok(())
    }

    /// The bounds of `variable`, with `found` as one more lower bound.
    fn above(
        &mut self,
        variable: VariableId,
        bounds: Bounds,
        found: Ty,
        is_index: bool,
    ) -> Result<Bounds, Failure> {
        let types = self.types;
        let has_value = bounds.has_value || !is_index;
        let is_narrowest = is_index && bounds.index.is_none_or(|it| types.is_subtype(found, it));
        let index = if is_narrowest { Some(found) } else { bounds.index };
        let Some(earlier) = bounds.lower.filter(|&earlier| earlier != found) else {
            return Ok(Bounds { lower: Some(found), index, has_value, ..bounds });
        };
        let conflict = Conflict { variable, earlier, found };
        let is_enumerable = matches!(variable, VariableId::Enumerable(_));
        let joined = if is_index && bounds.index.is_some() && (is_enumerable || !has_value) {
            types.join_indices(earlier, found)
        } else {
            types.join(earlier, found)
        };
        // MiniZinc lets some values widen an index to `int`. What it lacks may widen none.
        let widens_index = || {
            let plain = joined.map(|joined| types.parify(joined).with_opt(false));
            index.is_some() && index != plain
        };
        let mixes_enums = if is_enumerable {
            self.name_different_enums(earlier, found, is_index)
                || (types.contains_union(earlier) || types.contains_union(found)) && widens_index()
        } else if index.is_some() {
            has_value && widens_index()
        } else {
            self.name_different_enums(earlier, found, false)
        };
        if mixes_enums && joined.is_some() {
            self.mixed_enums.get_or_insert(conflict);
        }
        let lower = Some(joined.ok_or(Failure::Conflict(conflict))?);
        Ok(Bounds { lower, index, has_value, ..bounds })
    }

    fn name_different_enums(&self, left: Ty, right: Ty, int_counts: bool) -> bool {
        match (self.types.kind(left), self.types.kind(right)) {
            _ if left.base() == right.base() => false,
            _ if self.types.join(left, right).is_some_and(|it| self.types.is_enum_union(it)) => {
                false
            }
            (Kind::Enum(_), Kind::Enum(_)) => true,
            (Kind::Enum(_), Kind::Int | Kind::Bool) | (Kind::Int | Kind::Bool, Kind::Enum(_)) => {
                int_counts
            }
            (Kind::Union(_), _) | (_, Kind::Union(_)) => false,
            (Kind::Array { element: left, .. }, Kind::Array { element: right, .. }) => {
                self.name_different_enums(*left, *right, int_counts)
            }
            _ => self
                .types
                .parts(left)
                .into_iter()
                .zip(self.types.parts(right))
                .any(|(left, right)| self.name_different_enums(left, right, int_counts)),
        }
    }

    fn find_key(&self, variable: VariableId) -> Option<Key> {
        match variable {
            // Holes are met in order and each only once, however many a type has.
            VariableId::Hole(number)
                if self.keys.get(number as usize).is_some_and(|known| known.0 == variable) =>
            {
                Some(self.keys[number as usize].1)
            }
            _ => self.keys.iter().find(|known| known.0 == variable).map(|known| known.1),
        }
    }

    /// The key of `variable`, which gets one if it is new.
    pub(super) fn key(&mut self, variable: VariableId) -> Key {
        let is_enumerable = matches!(variable, VariableId::Enumerable(_));
        self.find_key(variable).unwrap_or_else(|| self.add_key(variable, is_enumerable))
    }

    pub(super) fn add_key(&mut self, variable: VariableId, is_enumerable: bool) -> Key {
        let key = self.table.new_key(Bounds { is_enumerable, ..Bounds::default() });
        self.keys.push((variable, key));
        key
    }

    pub(super) fn bounds(&mut self, variable: VariableId) -> Bounds {
        let is_enumerable = matches!(variable, VariableId::Enumerable(_));
        match self.find_key(variable) {
            Some(key) => self.table.probe_value(key),
            None => Bounds { is_enumerable, ..Bounds::default() },
        }
    }

    /// Whether an upper bound alone has made `variable` what it cannot be.
    pub(super) fn is_misshapen(&mut self, variable: VariableId) -> bool {
        let bounds = self.bounds(variable);
        bounds.lower.is_none() && bounds.upper.is_some_and(|upper| !self.admits(variable, upper))
    }

    /// What an argument must be a subtype of, where `declared` has resolved to `expected`.
    pub(super) fn as_passed(&self, declared: Ty, expected: Ty) -> Ty {
        let types = self.types;
        let is_any_array = |index: Ty| {
            matches!(types.kind(index), Kind::Variable(Variable { id: VariableId::General(_), .. }))
        };
        match *types.kind(declared) {
            // MiniZinc compares no enums at all in an array of any number of dimensions.
            Kind::Array { index, .. }
                if self.dialect == Dialect::MiniZinc && is_any_array(index) =>
            {
                types.erase_enums(expected)
            }
            _ => types.erase_index_enums(expected),
        }
    }

    /// The first meeting of two different enums, if there has been one.
    pub(super) fn mixed_enums(&self) -> Option<Conflict> {
        self.mixed_enums
    }

    fn value(&mut self, variable: VariableId) -> Ty {
        self.bounds(variable).value(self.types)
    }

    /// Every variable met so far, with its value.
    pub(super) fn bindings(&mut self) -> SmallVec<[(VariableId, Ty); 2]> {
        self.keys
            .clone()
            .into_iter()
            .map(|(variable, _)| (variable, self.value(variable)))
            .collect()
    }

    /// `pattern` with each variable replaced by its value.
    pub(crate) fn resolve(&mut self, pattern: Ty) -> Ty {
        self.types.substitute(pattern, &mut |variable| self.value(variable.id))
    }
}
