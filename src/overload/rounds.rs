//! The rounds of the tournament, in the order in which they are played.

use std::cmp::Ordering;

use indexmap::IndexMap;
use smallvec::SmallVec;

use super::signature::{Argument, Instance, Signature};
use super::unifier::Unifier;
use crate::settings::Dialect;
use crate::types::{Kind, Ty, Types};

/// `docs/types.md` shows the same table.
pub(super) const ROUNDS: [Round; 12] = [
    Round::AmongAll(Rule::MoreSpecific, is_more_specific),
    Round::Ambiguity(twins_to_minizinc),
    Round::AmongEquals(Rule::HasBody, defines_library_declaration),
    Round::AmongEquals(Rule::AsDeclared, fits_as_declared),
    Round::AmongEquals(Rule::Concrete, is_concrete),
    Round::AmongEquals(Rule::NarrowerVariables, has_narrower_variables),
    Round::AmongEquals(Rule::HasBody, has_body),
    Round::AmongEquals(Rule::FewerDefaults, has_fewer_defaults),
    Round::Ambiguity(twins),
    Round::AmongEquals(Rule::Interchangeable, stands_in),
    Round::Ambiguity(rivals_of_the_user),
    Round::AmongAll(Rule::FirstDifference, wins_at_first_difference),
];

/// One step of the tournament.
pub(super) enum Round {
    /// Any entrant may beat any other.
    AmongAll(Rule, Beats),
    /// An entrant may beat only one that takes the same types in this call.
    AmongEquals(Rule, Beats),
    /// Ends the tournament if it finds entrants that the call may not choose between.
    Ambiguity(fn(&Judge, &[&Entrant]) -> Option<Vec<usize>>),
}

/// Whether the first entrant beats the second. It must be transitive.
type Beats = fn(&mut Judge, &Entrant, &Entrant) -> bool;

/// Why one candidate beats another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    /// Each of its parameters is a subtype of the other's, and one of them strictly.
    MoreSpecific,
    /// Where a role and its players take the same values, it is nearer to the argument by what
    /// the schema declares.
    AsDeclared,
    /// It has no type-inst variable, and the other has.
    Concrete,
    /// The other could take its parameters, and not the reverse: `$$E` over `$T`.
    NarrowerVariables,
    /// It has a body, and the other has none.
    HasBody,
    /// It leaves fewer parameters to their defaults.
    FewerDefaults,
    /// Nothing that a call can see tells them apart.
    Interchangeable,
    /// Neither is more specific. MiniZinc takes the one that is so at the first difference.
    FirstDifference,
}

/// What the rules consult.
pub(super) struct Judge<'a> {
    pub(super) types: &'a Types,
    pub(super) dialect: Dialect,
    pub(super) unifier: Unifier<'a>,
}

/// A candidate that fits. Both lists of types are in the order of the arguments.
pub(super) struct Entrant<'a> {
    /// Its place among the candidates.
    pub(super) position: usize,
    signature: &'a Signature,
    /// The types that it takes in this call, without the enums that do not count.
    parameters: SmallVec<[Ty; 4]>,
    declared: SmallVec<[Ty; 4]>,
    result: Ty,
    is_generic: bool,
    /// Whether an argument fits only because the players of a role in it do.
    opens_a_role: bool,
}

impl<'a> Entrant<'a> {
    pub(super) fn new(
        judge: &Judge,
        position: usize,
        signature: &'a Signature,
        instance: &Instance,
        arguments: &[Argument],
    ) -> Entrant<'a> {
        // To MiniZinc, and so in its library, an enum is no more specific than `int`.
        let erase = if judge.dialect == Dialect::MiniZinc || signature.is_from_library {
            Types::erase_enums
        } else {
            Types::erase_index_enums
        };
        Entrant {
            position,
            signature,
            parameters: instance.parameters.iter().map(|&ty| erase(judge.types, ty)).collect(),
            declared: instance.positions.iter().map(|&at| signature.parameters[at].ty).collect(),
            result: instance.result,
            opens_a_role: (arguments.iter().zip(&instance.parameters))
                .any(|(argument, &ty)| judge.types.fits_only_by_players(argument.ty, ty)),
            is_generic: signature.has_generic_parameter(judge.types),
        }
    }

    /// The first argument for which `other` takes a type that this one does not.
    pub(super) fn narrower_at(&self, other: &Entrant, types: &Types) -> Option<usize> {
        let mut pairs = self.parameters.iter().zip(&other.parameters);
        pairs.position(|(&own, &other)| !types.is_subtype(other, own))
    }

    /// Whether both take the same types in this call.
    pub(super) fn is_equal_to(&self, other: &Entrant, types: &Types) -> bool {
        self.narrower_at(other, types).is_none() && other.narrower_at(self, types).is_none()
    }
}

fn is_more_specific(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    b.narrower_at(a, judge.types).is_none() && a.narrower_at(b, judge.types).is_some()
}

/// A library may declare a function with `int` in one file, and define it with `$$E` in another.
fn defines_library_declaration(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    let types = judge.types;
    let mut pairs = a.declared.iter().zip(&b.declared);
    a.signature.is_from_library
        && b.signature.is_from_library
        && has_body(judge, a, b)
        && pairs.all(|(&a, &b)| types.erase_enums(a) == types.erase_enums(b))
}

fn fits_as_declared(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    let opens = |sub: &Entrant, sup: &Entrant| {
        let mut pairs = sub.parameters.iter().zip(&sup.parameters);
        pairs.any(|(&sub, &sup)| judge.types.fits_only_by_players(sub, sup))
    };
    if a.opens_a_role == b.opens_a_role { opens(b, a) && !opens(a, b) } else { b.opens_a_role }
}

fn is_concrete(_: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    !a.is_generic && b.is_generic
}

fn has_narrower_variables(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    b.is_generic && accepts(&mut judge.unifier, b, a) && !accepts(&mut judge.unifier, a, b)
}

fn has_body(_: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    a.signature.has_body && !b.signature.has_body
}

fn has_fewer_defaults(_: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    a.signature.parameters.len() < b.signature.parameters.len()
}

fn stands_in(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    are_interchangeable(judge.dialect, a, b) && tie_break(judge.types, a, b).is_lt()
}

fn wins_at_first_difference(judge: &mut Judge, a: &Entrant, b: &Entrant) -> bool {
    let rank = |&ty: &Ty| rank(judge.types, ty);
    let by_parameters = a.parameters.iter().map(rank).cmp(b.parameters.iter().map(rank));
    by_parameters.then_with(|| tie_break(judge.types, a, b)).is_lt()
}

/// Definitions that differ only in the names of their parameters.
fn twins(judge: &Judge, entrants: &[&Entrant]) -> Option<Vec<usize>> {
    let definitions = entrants.iter().filter(|entrant| entrant.signature.has_body);
    if definitions.clone().count() < 2 {
        return None;
    }
    let mut by_types: IndexMap<SmallVec<[Ty; 4]>, Vec<&Entrant>> = IndexMap::new();
    for entrant in definitions {
        let erased = entrant.declared.iter().map(|&ty| judge.types.erase_enums(ty));
        by_types.entry(erased.collect()).or_default().push(entrant);
    }
    let twins = by_types
        .values()
        .find(|group| group.iter().any(|other| !have_same_names(other, group[0])))?;
    Some(twins.iter().map(|entrant| entrant.position).collect())
}

/// MiniZinc refuses twins before a later round can tell them apart.
fn twins_to_minizinc(judge: &Judge, entrants: &[&Entrant]) -> Option<Vec<usize>> {
    if judge.dialect == Dialect::MiniZinc { twins(judge, entrants) } else { None }
}

/// The extended dialect never picks among the user's own overloads, as MiniZinc does.
fn rivals_of_the_user(judge: &Judge, entrants: &[&Entrant]) -> Option<Vec<usize>> {
    let own = entrants.iter().filter(|entrant| !entrant.signature.is_from_library);
    let is_ambiguous = judge.dialect == Dialect::Extended && own.clone().count() > 1;
    is_ambiguous.then(|| own.map(|entrant| entrant.position).collect())
}

fn have_same_names(a: &Entrant, b: &Entrant) -> bool {
    let names = a.signature.parameters.iter().map(|parameter| parameter.name);
    names.eq(b.signature.parameters.iter().map(|parameter| parameter.name))
}

/// Whether either of two equal entrants may be taken without a word to the user.
fn are_interchangeable(dialect: Dialect, a: &Entrant, b: &Entrant) -> bool {
    if a.signature.is_from_library || b.signature.is_from_library || a.declared == b.declared {
        return true;
    }
    if a.is_generic || b.is_generic {
        return a.result == b.result && !a.signature.has_body && !b.signature.has_body;
    }
    // They differ in enums only, which MiniZinc does not see.
    dialect == Dialect::MiniZinc || a.result == b.result
}

/// Whether `general` could be called with the declared parameter types of `specific`.
fn accepts(unifier: &mut Unifier, general: &Entrant, specific: &Entrant) -> bool {
    let types = unifier.types;
    let as_argument = |ty: Ty| {
        types.substitute(ty, &mut |variable| {
            types.variable(variable.id, false).with_var(true).with_opt(true)
        })
    };
    let pairs = || {
        general
            .declared
            .iter()
            .zip(&specific.declared)
            .map(|(&pattern, &found)| (pattern, as_argument(found)))
    };
    unifier.attempt(|unifier| {
        pairs().all(|(pattern, found)| unifier.constrain(pattern, found).is_ok())
            && pairs().all(|(pattern, found)| {
                types.is_subtype(found, types.erase_index_enums(unifier.resolve(pattern)))
            })
    })
}

/// Among equivalent candidates: the user's own, then the one whose result says most.
fn tie_break(types: &Types, a: &Entrant, b: &Entrant) -> Ordering {
    let by_origin = a.signature.is_from_library.cmp(&b.signature.is_from_library);
    by_origin
        .then_with(|| rank(types, a.result).cmp(&rank(types, b.result)))
        .then(a.position.cmp(&b.position))
}

/// A total order on the outlines of types, in which a subtype never follows its supertype.
fn rank(types: &Types, ty: Ty) -> impl Ord + use<> {
    let scalar = types.scalar(ty);
    let base = types.element(scalar).unwrap_or(scalar);
    let breadth = match types.kind(base) {
        Kind::Bottom => 0,
        Kind::Bool => 1,
        Kind::Enum(_) => 2,
        Kind::Int => 3,
        Kind::Float => 4,
        _ => 5,
    };
    (types.is_array(ty), breadth, base != scalar, types.has_decisions(scalar), scalar.is_opt())
}
