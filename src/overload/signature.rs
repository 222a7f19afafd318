//! Signatures, and fitting one to the arguments of a call.

use smallvec::SmallVec;

use super::unifier::{Conflict, Failure, Unifier};
use crate::diagnostics::Misfit;
use crate::settings::Dialect;
use crate::syntax::{Name, Names, PatternId};
use crate::types::{Kind, Ty, Types, VariableId};

/// Why a signature does not fit a call.
pub(crate) type Reason = Misfit<Ty, Name>;

/// All that a caller needs to know of a function.
#[derive(Clone, Debug)]
pub(crate) struct Signature {
    pub(crate) name: Name,
    /// The name in the declaration that the signature comes from; a function value has none.
    pub(crate) declaration: Option<PatternId>,
    pub(crate) parameters: SmallVec<[Parameter; 4]>,
    pub(crate) result: Ty,
    pub(crate) has_body: bool,
    pub(crate) is_from_library: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameter {
    pub(crate) name: Option<Name>,
    pub(crate) declaration: Option<PatternId>,
    pub(crate) ty: Ty,
    pub(crate) has_default: bool,
}

impl Parameter {
    pub(crate) fn unnamed(ty: Ty) -> Parameter {
        Parameter { name: None, declaration: None, ty, has_default: false }
    }
}

/// Named arguments come after positional ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Argument {
    pub(crate) name: Option<Name>,
    pub(crate) ty: Ty,
}

impl Argument {
    pub(crate) fn positional(ty: Ty) -> Argument {
        Argument { name: None, ty }
    }
}

/// A signature with its variables replaced to suit one call.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    /// For each argument, the position of its parameter.
    pub(crate) positions: SmallVec<[usize; 4]>,
    /// For each argument, the type that it is coerced to.
    pub(crate) parameters: SmallVec<[Ty; 4]>,
    pub(crate) result: Ty,
    pub(crate) bindings: SmallVec<[(VariableId, Ty); 2]>,
    /// Set where the call only fits by treating two enums as `int`. The candidate competes as if
    /// it fitted, and the call is wrong if it wins: no looser overload may hide the mistake.
    pub(crate) mixed_enums: Option<Reason>,
}

impl Signature {
    /// Whether a call has type-inst variables to bind.
    pub(crate) fn has_generic_parameter(&self, types: &Types) -> bool {
        self.parameters.iter().any(|parameter| types.is_generic(parameter.ty))
    }

    /// The signature as a call with `arguments` sees it, or why it does not fit.
    pub(crate) fn instantiate(
        &self,
        arguments: &[Argument],
        unifier: &mut Unifier,
    ) -> Result<Instance, Reason> {
        let positions = self.match_arguments(arguments)?;
        // Most candidates have no variable to solve, and fail at their first argument.
        if !self.has_generic_parameter(unifier.types) {
            return self.coerce(arguments, positions, unifier);
        }
        unifier.attempt(|unifier| {
            let mixed_enums = self.solve(arguments, &positions, unifier)?;
            let instance = self.coerce(arguments, positions, unifier)?;
            if !self.is_from_library && unifier.dialect == Dialect::Extended {
                self.require_well_formed(arguments, &instance, unifier)?;
            }
            Ok(Instance { mixed_enums, ..instance })
        })
    }

    /// No variable may take a value that it could not be given directly, or make a type that does
    /// not exist. The first generic argument gets the blame.
    fn require_well_formed(
        &self,
        arguments: &[Argument],
        instance: &Instance,
        unifier: &mut Unifier,
    ) -> Result<(), Reason> {
        let types = unifier.types;
        let is_malformed = instance.bindings.iter().any(|binding| unifier.is_misshapen(binding.0))
            || has_set_of_structures(types, instance.result);
        let declared = instance.positions.iter().map(|&position| self.parameters[position].ty);
        match declared.enumerate().find(|&(_, ty)| is_malformed && types.is_generic(ty)) {
            Some((argument, expected)) => {
                Err(Misfit::Argument { argument, expected, found: arguments[argument].ty })
            }
            None => Ok(()),
        }
    }

    /// Gives `unifier` the bounds that the arguments set. Returns [`Instance::mixed_enums`].
    pub(crate) fn solve(
        &self,
        arguments: &[Argument],
        positions: &[usize],
        unifier: &mut Unifier,
    ) -> Result<Option<Reason>, Reason> {
        let types = unifier.types;
        // The arguments are met backwards, so the bound found last is the one written first.
        let conflict = |argument: usize, conflict: Conflict| Misfit::Conflict {
            argument,
            variable: types.variable(conflict.variable, false),
            earlier: conflict.found,
            found: conflict.earlier,
        };
        let mut failure = None;
        let mut mixed_enums = None;
        // An index must name the very enum that `$$E` has by then, while a value may widen it.
        // That makes the order matter, and MiniZinc starts from the last argument.
        let backwards = (0..arguments.len()).rev();
        // A union may hold types that have no join without it. So the unions are taken in first,
        // and once more in their turn, when the widest of them is known.
        for argument in backwards.clone().filter(|&it| types.contains_union(arguments[it].ty)) {
            _ = unifier.constrain(self.parameters[positions[argument]].ty, arguments[argument].ty);
        }
        // A union of variables can tell which of them takes a value only once the others are known.
        let is_undecided = |&it: &usize| types.contains_union(self.parameters[positions[it]].ty);
        let settled = backwards.clone().filter(|it| !is_undecided(it));
        for argument in settled.chain(backwards.filter(is_undecided)) {
            let found = arguments[argument].ty;
            let expected = self.parameters[positions[argument]].ty;
            match unifier.constrain(expected, found) {
                Ok(()) => {}
                Err(Failure::Shape) => {
                    failure = Some(Misfit::Argument { argument, expected, found })
                }
                Err(Failure::Conflict(bounds)) => failure = Some(conflict(argument, bounds)),
            }
            if mixed_enums.is_none() {
                mixed_enums = unifier.mixed_enums().map(|bounds| conflict(argument, bounds));
            }
        }
        failure.map_or(Ok(mixed_enums), Err)
    }

    /// Holds each argument against its parameter, with the values that `unifier` has found.
    fn coerce(
        &self,
        arguments: &[Argument],
        positions: SmallVec<[usize; 4]>,
        unifier: &mut Unifier,
    ) -> Result<Instance, Reason> {
        let mut parameters = SmallVec::new();
        for (argument, &Argument { ty: found, .. }) in arguments.iter().enumerate() {
            let declared = self.parameters[positions[argument]].ty;
            let expected = unifier.resolve(declared);
            if !unifier.types.is_subtype(found, unifier.as_passed(declared, expected)) {
                return Err(Misfit::Argument { argument, expected, found });
            }
            parameters.push(expected);
        }
        Ok(Instance {
            positions,
            parameters,
            result: unifier.resolve(self.result),
            bindings: unifier.bindings(),
            mixed_enums: None,
        })
    }

    /// Finds each argument's parameter, by position or by name.
    pub(crate) fn match_arguments(
        &self,
        arguments: &[Argument],
    ) -> Result<SmallVec<[usize; 4]>, Reason> {
        let takes = self.parameters.len();
        if arguments.iter().all(|argument| argument.name.is_none()) {
            let left_out = self.parameters.get(arguments.len()..).ok_or(Misfit::Arity { takes })?;
            if left_out.iter().any(|parameter| !parameter.has_default) {
                return Err(Misfit::Arity { takes });
            }
            return Ok((0..arguments.len()).collect());
        }
        let mut is_given: SmallVec<[bool; 16]> = SmallVec::from_elem(false, takes);
        let mut positions = SmallVec::new();
        for (argument, given) in arguments.iter().enumerate() {
            let position = match given.name {
                None if argument < takes => argument,
                None => return Err(Misfit::Arity { takes }),
                Some(name) => {
                    match self.parameters.iter().position(|parameter| parameter.name == Some(name))
                    {
                        None => return Err(Misfit::UnknownName { argument, name }),
                        Some(position) if is_given[position] => {
                            return Err(Misfit::GivenTwice { argument, name });
                        }
                        Some(position) => position,
                    }
                }
            };
            is_given[position] = true;
            positions.push(position);
        }
        let missing = self
            .parameters
            .iter()
            .zip(is_given)
            .find(|(parameter, is_given)| !is_given && !parameter.has_default);
        match missing.map(|(parameter, _)| parameter.name) {
            None => Ok(positions),
            Some(Some(name)) => Err(Misfit::Missing { name }),
            Some(None) => Err(Misfit::Arity { takes }),
        }
    }

    /// `name(int: a, float: b = …)`.
    pub(crate) fn display_call(&self, types: &Types, names: &Names) -> String {
        let parameter = |parameter: &Parameter| {
            let name =
                parameter.name.map(|name| format!(": {}", names.quoted(name))).unwrap_or_default();
            format!(
                "{}{name}{}",
                types.display(parameter.ty, names),
                if parameter.has_default { " = …" } else { "" }
            )
        };
        format!(
            "{}({})",
            names.quoted(self.name),
            self.parameters.iter().map(parameter).collect::<Vec<_>>().join(", ")
        )
    }

    /// `float: name(int: a, float: b = …)`.
    pub(crate) fn display(&self, types: &Types, names: &Names) -> String {
        format!("{}: {}", types.display(self.result, names), self.display_call(types, names))
    }
}

fn has_set_of_structures(types: &Types, ty: Ty) -> bool {
    match types.kind(ty) {
        Kind::Set(element) => types.members(element).iter().any(|&it| !types.parts(it).is_empty()),
        _ => types.parts(ty).into_iter().any(|part| has_set_of_structures(types, part)),
    }
}

impl Reason {
    /// The argument that is to blame, if one is.
    pub(crate) fn argument(&self) -> Option<usize> {
        match *self {
            Misfit::Arity { .. } | Misfit::Missing { .. } => None,
            Misfit::UnknownName { argument, .. }
            | Misfit::GivenTwice { argument, .. }
            | Misfit::Argument { argument, .. }
            | Misfit::Conflict { argument, .. } => Some(argument),
        }
    }

    pub(crate) fn display(&self, types: &Types, names: &Names) -> Misfit<String, String> {
        let ty = |ty: Ty| types.display(ty, names);
        let text = |name: Name| names[name].to_owned();
        match *self {
            Misfit::Arity { takes } => Misfit::Arity { takes },
            Misfit::UnknownName { argument, name } => {
                Misfit::UnknownName { argument, name: text(name) }
            }
            Misfit::GivenTwice { argument, name } => {
                Misfit::GivenTwice { argument, name: text(name) }
            }
            Misfit::Missing { name } => Misfit::Missing { name: text(name) },
            Misfit::Argument { argument, expected, found } => {
                Misfit::Argument { argument, expected: ty(expected), found: ty(found) }
            }
            Misfit::Conflict { argument, variable, earlier, found } => Misfit::Conflict {
                argument,
                variable: ty(variable),
                earlier: ty(earlier),
                found: ty(found),
            },
        }
    }
}
