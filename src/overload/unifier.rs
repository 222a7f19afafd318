//! Finds the values of `$T`, `$$E` and holes.
//!
//! Each argument adds a lower bound to the variables in its parameter, and a variable's value is
//! the join of its bounds. Variables on the argument's side belong to the caller, and are opaque.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};
use smallvec::SmallVec;

use crate::settings::Dialect;
use crate::syntax::Names;
use crate::types::{Kind, Ty, Types, Variable, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Key(u32);

impl UnifyKey for Key {
    type Value = Option<Bound>;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Key {
        Key(index)
    }

    fn tag() -> &'static str {
        "type-inst variable"
    }
}

#[derive(Clone, Copy, Debug)]
struct Bound {
    ty: Ty,
    /// Whether it is the index of an array, which does not coerce as a value does.
    is_index: bool,
}

impl UnifyValue for Bound {
    type Error = NoError;

    /// `ena` cannot reach the types, so the newer bound is always joined with the older first.
    fn unify_values(_: &Bound, joined: &Bound) -> Result<Bound, NoError> {
        Ok(*joined)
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
    types: &'a Types,
    names: Option<&'a Names>,
    dialect: Dialect,
    table: InPlaceUnificationTable<Key>,
    keys: SmallVec<[(VariableId, Key); 4]>,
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

    pub(super) fn types(&self) -> &'a Types {
        self.types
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
        let is_hole = matches!(
            self.types.kind(pattern),
            Kind::Variable(Variable { id: VariableId::Hole(_), .. })
        );
        let is_variable = matches!(self.types.kind(pattern), Kind::Variable(_));
        if is_variable
            && !is_hole
            && matches!(self.types.kind(found), Kind::Array { .. } | Kind::Function { .. })
        {
            return Err(Failure::Shape);
        }
        self.constrain_part(pattern, found)
    }

    fn constrain_part(&mut self, pattern: Ty, found: Ty) -> Result<(), Failure> {
        let types = self.types;
        if !types.is_generic(pattern) || found.is_error() {
            return Ok(());
        }
        match (types.kind(pattern), types.kind(found)) {
            (Kind::Variable(variable), _) => self.bound_element(*variable, found),
            (_, Kind::Bottom) => Ok(()),
            (Kind::Set(pattern), Kind::Set(found)) => self.constrain_part(*pattern, *found),
            (Kind::Array { .. }, Kind::Set(_)) => {
                self.constrain_part(pattern, types.as_array(found).ok_or(Failure::Shape)?)
            }
            (
                Kind::Array { index, element },
                Kind::Array { index: found_index, element: found_element },
            ) => {
                self.constrain_part(*element, *found_element)?;
                self.constrain_index(*index, *found_index)
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: found_result, parameters: found_parameters },
            ) => {
                // A function's parameters are upper bounds: they count only where nothing else does.
                self.constrain_part(*result, *found_result)?;
                parameters.iter().zip(found_parameters).try_for_each(|(&pattern, &found)| {
                    if self.is_bound(pattern) {
                        Ok(())
                    } else {
                        self.constrain_part(pattern, found)
                    }
                })
            }
            (Kind::Union(members), _) => {
                let (open, closed): (Vec<Ty>, Vec<Ty>) =
                    members.iter().partition(|&&member| types.is_generic(member));
                let mut uncovered = types.members(&found).iter().filter(|member| {
                    !closed.iter().any(|&closed| types.is_subtype(member.base(), closed))
                });
                let is_absorbed = uncovered.all(|member| {
                    open.iter().any(|&open| self.constrain_part(open, member.base()).is_ok())
                });
                if is_absorbed { Ok(()) } else { Err(Failure::Shape) }
            }
            _ if types.have_same_shape(pattern, found) => self
                .parts(pattern)
                .into_iter()
                .zip(self.parts(found))
                .try_for_each(|(pattern, found)| self.constrain_part(pattern, found)),
            _ => Err(Failure::Shape),
        }
    }

    fn constrain_index(&mut self, pattern: Ty, found: Ty) -> Result<(), Failure> {
        let types = self.types;
        if let Kind::Variable(Variable { id: id @ VariableId::General(_), .. }) =
            *types.kind(pattern)
        {
            return self.bound_index(id, found);
        }
        let patterns = types.dimensions(&pattern);
        let dimensions = types.dimensions(&found);
        if patterns.len() != dimensions.len() {
            return Err(Failure::Shape);
        }
        patterns.iter().zip(dimensions).try_for_each(|(&pattern, &found)| {
            match types.kind(pattern) {
                Kind::Variable(variable) if types.is_enumerable(found) => {
                    self.bound_index(variable.id, found)
                }
                Kind::Variable(_) => Err(Failure::Shape),
                _ => Ok(()),
            }
        })
    }

    fn bound_element(&mut self, variable: Variable, found: Ty) -> Result<(), Failure> {
        let mut ty =
            if variable.keeps_inst { found } else { self.types.parify(found).with_opt(false) };
        if let VariableId::Enumerable(_) = variable.id {
            if !self.types.is_enumerable(ty) {
                return Err(Failure::Shape);
            }
            if ty.base() == Ty::BOOL && self.dialect == Dialect::MiniZinc {
                ty = Ty::INT.with_bits_of(ty);
            }
        }
        self.add_bound(variable.id, Bound { ty, is_index: false })
    }

    fn bound_index(&mut self, variable: VariableId, ty: Ty) -> Result<(), Failure> {
        self.add_bound(variable, Bound { ty, is_index: true })
    }

    fn add_bound(&mut self, variable: VariableId, mut bound: Bound) -> Result<(), Failure> {
        let key = self.key(variable).unwrap_or_else(|| {
            let key = self.table.new_key(None);
            self.keys.push((variable, key));
            key
        });
        if let Some(earlier) = self.table.probe_value(key) {
            let conflict = Conflict { variable, earlier: earlier.ty, found: bound.ty };
            let is_index = bound.is_index || earlier.is_index;
            let mixes_enums = match variable {
                VariableId::Enumerable(_) => {
                    self.name_different_enums(earlier.ty, bound.ty, bound.is_index)
                }
                _ => !is_index && self.name_different_enums(earlier.ty, bound.ty, false),
            };
            if mixes_enums {
                self.mixed_enums.get_or_insert(conflict);
            }
            let joined = if bound.is_index && earlier.is_index {
                self.types.join_indices(earlier.ty, bound.ty)
            } else {
                self.types.join(earlier.ty, bound.ty)
            };
            bound = Bound { ty: joined.ok_or(Failure::Conflict(conflict))?, is_index };
        }
        self.table.union_value(key, Some(bound));
        Ok(())
    }

    fn name_different_enums(&self, left: Ty, right: Ty, int_counts: bool) -> bool {
        match (self.types.kind(left), self.types.kind(right)) {
            _ if left.base() == right.base() => false,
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

    fn key(&self, variable: VariableId) -> Option<Key> {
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

    fn is_bound(&self, pattern: Ty) -> bool {
        matches!(self.types.kind(pattern), Kind::Variable(variable) if self.key(variable.id).is_some())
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
        let ty = self
            .key(variable)
            .and_then(|key| self.table.probe_value(key))
            .map_or(Ty::BOTTOM, |bound| bound.ty);
        match variable {
            VariableId::Enumerable(_) if ty.base() == Ty::BOTTOM => Ty::INT.with_bits_of(ty),
            _ => ty,
        }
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
