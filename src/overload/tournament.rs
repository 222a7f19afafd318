//! The specificity tournament.
//!
//! It runs in rounds, each under one [`Rule`]. A round puts out every candidate that another one
//! still in beats, so the survivors do not depend on the order of declaration.

use std::cmp::Ordering;

use indexmap::IndexMap;
use smallvec::SmallVec;

use super::{Argument, Instance, Reason, Signature, Unifier};
use crate::settings::Dialect;
use crate::types::{Kind, Ty, Types};

/// Why one candidate beats another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    /// Each of its parameters is a subtype of the other's, and the one for `argument` strictly.
    MoreSpecific {
        argument: usize,
    },
    /// It has no type-inst variable, and the other has.
    Concrete,
    /// The other could take its parameters, and not the reverse: `$$E` over `$T`.
    NarrowerVariables,
    HasBody,
    FewerDefaults,
    /// Neither is more specific. MiniZinc takes the one that is so at the first difference.
    FirstDifference,
    /// Nothing that a call can see tells them apart.
    Interchangeable,
}

/// How one candidate fared.
#[derive(Clone, Debug)]
pub(crate) enum Standing {
    Unfit(Reason),
    Lost { instance: Instance, to: usize, rule: Rule },
    Survived(Instance),
}

/// The outcome for the call. Candidates are named by their positions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    NoneFits,
    Winner(usize),
    /// MiniZinc's choice among overloads of the user's that fit equally well; it comes first.
    Arbitrary(Vec<usize>),
    Ambiguous(Vec<usize>),
}

#[derive(Clone, Debug)]
pub(crate) struct Tournament {
    /// One entry for each candidate.
    pub(crate) standings: Vec<Standing>,
    pub(crate) verdict: Verdict,
}

impl Tournament {
    pub(crate) fn run(
        types: &Types,
        dialect: Dialect,
        candidates: &[&Signature],
        arguments: &[Argument],
    ) -> Tournament {
        let mut field = Field {
            types,
            unifier: Unifier::new(types, dialect),
            entrants: Vec::new(),
            losses: Vec::new(),
        };
        let mut standings = Vec::with_capacity(candidates.len());
        for (position, &signature) in candidates.iter().enumerate() {
            standings.push(match signature.instantiate(arguments, &mut field.unifier) {
                Ok(instance) => {
                    // To MiniZinc, and so in its library, an enum is no more specific than `int`.
                    let erase = if dialect == Dialect::MiniZinc || signature.is_from_library {
                        Types::erase_enums
                    } else {
                        Types::erase_index_enums
                    };
                    let parameters =
                        instance.parameters.iter().map(|&ty| erase(types, ty)).collect();
                    let declared = instance
                        .positions
                        .iter()
                        .map(|&position| signature.parameters[position].ty)
                        .collect();
                    field.entrants.push(Entrant {
                        position,
                        signature,
                        parameters,
                        declared,
                        result: instance.result,
                    });
                    Standing::Survived(instance)
                }
                Err(reason) => Standing::Unfit(reason),
            });
        }
        let mut verdict = field.play(dialect);
        for (loser, to, rule) in field.losses {
            if let Standing::Survived(instance) = &standings[loser] {
                standings[loser] = Standing::Lost { instance: instance.clone(), to, rule };
            }
        }
        if let Some(winner) = verdict.winner()
            && let Standing::Survived(Instance { mixed_enums: Some(reason), .. }) =
                &standings[winner]
        {
            standings[winner] = Standing::Unfit(reason.clone());
            verdict = Verdict::NoneFits;
        }
        Tournament { standings, verdict }
    }

    /// The candidate that the call gets, as the call sees it.
    pub(crate) fn winner(&self) -> Option<(usize, &Instance)> {
        let winner = self.verdict.winner()?;
        match &self.standings[winner] {
            Standing::Survived(instance) => Some((winner, instance)),
            _ => None,
        }
    }
}

impl Verdict {
    fn winner(&self) -> Option<usize> {
        match self {
            Verdict::Winner(winner) => Some(*winner),
            Verdict::Arbitrary(tied) => tied.first().copied(),
            Verdict::NoneFits | Verdict::Ambiguous(_) => None,
        }
    }
}

/// A candidate that fits. Both lists of types are in the order of the arguments.
struct Entrant<'a> {
    position: usize,
    signature: &'a Signature,
    parameters: SmallVec<[Ty; 4]>,
    declared: SmallVec<[Ty; 4]>,
    result: Ty,
}

struct Field<'a> {
    types: &'a Types,
    unifier: Unifier<'a>,
    entrants: Vec<Entrant<'a>>,
    /// The loser, who beat it, and how.
    losses: Vec<(usize, usize, Rule)>,
}

impl<'a> Field<'a> {
    fn play(&mut self, dialect: Dialect) -> Verdict {
        let types = self.types;
        self.round(|_, a, b| {
            let is_narrower =
                a.parameters.iter().zip(&b.parameters).all(|(&a, &b)| types.is_subtype(a, b));
            let argument = a
                .parameters
                .iter()
                .zip(&b.parameters)
                .position(|(&a, &b)| !types.is_subtype(b, a))?;
            is_narrower.then_some(Rule::MoreSpecific { argument })
        });
        if dialect == Dialect::MiniZinc
            && let Some(twins) = self.differing_only_in_names()
        {
            return Verdict::Ambiguous(twins);
        }
        self.round_among_equals(Rule::HasBody, |_, a, b| {
            // A library defines what it declared elsewhere, there with `int` and here with `$$E`.
            let is_redefinition = a.signature.is_from_library
                && b.signature.is_from_library
                && differ_only_in_enums(types, a, b);
            is_redefinition && a.signature.has_body && !b.signature.has_body
        });
        self.round_among_equals(Rule::Concrete, |_, a, b| {
            !a.signature.is_generic(types) && b.signature.is_generic(types)
        });
        self.round_among_equals(Rule::NarrowerVariables, |unifier, a, b| {
            b.signature.is_generic(types) && accepts(unifier, b, a) && !accepts(unifier, a, b)
        });
        self.round_among_equals(Rule::HasBody, |_, a, b| {
            a.signature.has_body && !b.signature.has_body
        });
        self.round_among_equals(Rule::FewerDefaults, |_, a, b| {
            a.signature.parameters.len() < b.signature.parameters.len()
        });
        if let Some(twins) = self.differing_only_in_names() {
            return Verdict::Ambiguous(twins);
        }
        self.round_among_equals(Rule::Interchangeable, |_, a, b| {
            may_stand_in(types, dialect, a, b) && tie_break(types, a, b).is_lt()
        });
        let users: Vec<_> = self
            .entrants
            .iter()
            .filter(|entrant| !entrant.signature.is_from_library)
            .map(|entrant| entrant.position)
            .collect();
        if users.len() > 1 && dialect == Dialect::Extended {
            return Verdict::Ambiguous(users);
        }
        self.round(|_, a, b| {
            first_difference(types, a, b).is_lt().then_some(Rule::FirstDifference)
        });
        match self.entrants.first().map(|entrant| entrant.position) {
            None => Verdict::NoneFits,
            Some(winner) if users.len() > 1 => Verdict::Arbitrary(
                std::iter::once(winner)
                    .chain(users.into_iter().filter(|&user| user != winner))
                    .collect(),
            ),
            Some(winner) => Verdict::Winner(winner),
        }
    }

    fn round(&mut self, mut beats: impl FnMut(&mut Unifier, &Entrant, &Entrant) -> Option<Rule>) {
        if self.entrants.len() < 2 {
            return;
        }
        // Each rule is transitive, so it is enough to hold a newcomer against those still unbeaten.
        let (mut unbeaten, mut losers): (Vec<Entrant>, Vec<Entrant>) = (Vec::new(), Vec::new());
        for entrant in std::mem::take(&mut self.entrants) {
            if unbeaten.iter().any(|rival| beats(&mut self.unifier, rival, &entrant).is_some()) {
                losers.push(entrant);
            } else {
                losers.extend(
                    unbeaten.extract_if(.., |rival| {
                        beats(&mut self.unifier, &entrant, rival).is_some()
                    }),
                );
                unbeaten.push(entrant);
            }
        }
        for loser in &losers {
            let loss = |rival: &Entrant| {
                Some((loser.position, rival.position, beats(&mut self.unifier, rival, loser)?))
            };
            self.losses.extend(unbeaten.iter().chain(&losers).find_map(loss));
        }
        self.entrants = unbeaten;
    }

    fn round_among_equals(
        &mut self,
        rule: Rule,
        mut beats: impl FnMut(&mut Unifier, &Entrant, &Entrant) -> bool,
    ) {
        let types = self.types;
        self.round(|unifier, a, b| {
            (are_equivalent(types, a, b) && beats(unifier, a, b)).then_some(rule)
        });
    }

    /// Definitions that only a call with named arguments can tell apart.
    fn differing_only_in_names(&self) -> Option<Vec<usize>> {
        let mut by_types: IndexMap<Vec<Ty>, Vec<&Entrant>> = IndexMap::new();
        for entrant in self.entrants.iter().filter(|entrant| entrant.signature.has_body) {
            by_types
                .entry(entrant.declared.iter().map(|&ty| self.types.erase_enums(ty)).collect())
                .or_default()
                .push(entrant);
        }
        let names = |entrant: &Entrant<'a>| {
            entrant.signature.parameters.iter().map(|parameter| parameter.name)
        };
        let twins = by_types
            .values()
            .find(|group| group.iter().any(|other| names(other).ne(names(group[0]))))?;
        Some(twins.iter().map(|entrant| entrant.position).collect())
    }
}

fn are_equivalent(types: &Types, a: &Entrant, b: &Entrant) -> bool {
    a.parameters
        .iter()
        .zip(&b.parameters)
        .all(|(&a, &b)| types.is_subtype(a, b) && types.is_subtype(b, a))
}

/// Whether either of two equivalent candidates may be taken without a word to the user.
fn may_stand_in(types: &Types, dialect: Dialect, a: &Entrant, b: &Entrant) -> bool {
    let either = |test: &dyn Fn(&Signature) -> bool| test(a.signature) || test(b.signature);
    if either(&|signature| signature.is_from_library) || a.declared == b.declared {
        return true;
    }
    if either(&|signature| signature.is_generic(types)) {
        return a.result == b.result && !either(&|signature| signature.has_body);
    }
    // They differ in enums only, which MiniZinc does not see.
    dialect == Dialect::MiniZinc || a.result == b.result
}

fn differ_only_in_enums(types: &Types, a: &Entrant, b: &Entrant) -> bool {
    a.declared.iter().zip(&b.declared).all(|(&a, &b)| types.erase_enums(a) == types.erase_enums(b))
}

/// Whether `general` could be called with the declared parameter types of `specific`.
fn accepts(unifier: &mut Unifier, general: &Entrant, specific: &Entrant) -> bool {
    let types = unifier.types();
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

fn first_difference(types: &Types, a: &Entrant, b: &Entrant) -> Ordering {
    let ranks = |entrant: &Entrant| {
        entrant.parameters.iter().map(|&ty| rank(types, ty)).collect::<Vec<_>>()
    };
    ranks(a).cmp(&ranks(b)).then_with(|| tie_break(types, a, b))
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
