//! The specificity tournament.
//!
//! The candidates that fit a call play the [`ROUNDS`]. A round puts out every candidate that another
//! one still in beats, so the survivors do not depend on the order of declaration.

use smallvec::SmallVec;

use super::rounds::{Entrant, Judge, ROUNDS, Round, Rule};
use super::signature::{Argument, Instance, Reason, Signature};
use super::unifier::Unifier;
use crate::settings::Dialect;
use crate::syntax::Names;
use crate::types::Types;

/// How one candidate fared.
#[derive(Clone, Debug)]
pub(crate) enum Standing {
    Unfit(Reason),
    Lost {
        instance: Instance,
        to: usize,
        rule: Rule,
        /// The first argument for which the victor takes a narrower type.
        narrower_at: Option<usize>,
    },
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
        names: &Names,
        dialect: Dialect,
        candidates: &[&Signature],
        arguments: &[Argument],
    ) -> Tournament {
        let mut judge =
            Judge { types, dialect, unifier: Unifier::new(types, dialect).ordered_by(names) };
        let mut standings = Vec::with_capacity(candidates.len());
        let mut entrants: SmallVec<[Entrant; 8]> = SmallVec::new();
        for (position, &signature) in candidates.iter().enumerate() {
            match signature.instantiate(arguments, &mut judge.unifier) {
                Ok(instance) => {
                    entrants.push(Entrant::new(&judge, position, signature, &instance, arguments));
                    standings.push(Standing::Survived(instance));
                }
                Err(reason) => standings.push(Standing::Unfit(reason)),
            }
        }
        let mut field = Field { judge, unbeaten: entrants.iter().collect(), standings };
        let mut verdict = field.play(candidates);
        let mut standings = field.standings;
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

    /// Replaces the winner's instance, once its defaults have had their say.
    pub(crate) fn revise_winner(&mut self, instance: &Instance) {
        if let Some(winner) = self.verdict.winner() {
            self.standings[winner] = Standing::Survived(instance.clone());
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

type Entrants<'a> = SmallVec<[&'a Entrant<'a>; 16]>;

/// A tournament in progress.
struct Field<'a> {
    judge: Judge<'a>,
    unbeaten: Entrants<'a>,
    standings: Vec<Standing>,
}

impl Field<'_> {
    fn play(&mut self, candidates: &[&Signature]) -> Verdict {
        for round in &ROUNDS {
            if self.unbeaten.len() < 2 {
                break;
            }
            match *round {
                Round::AmongAll(rule, beats) => self.eliminate(rule, beats),
                Round::AmongEquals(rule, beats) => self.eliminate(rule, |judge, a, b| {
                    a.is_equal_to(b, judge.types) && beats(judge, a, b)
                }),
                Round::Ambiguity(find) => {
                    if let Some(tied) = find(&self.judge, &self.unbeaten) {
                        return Verdict::Ambiguous(tied);
                    }
                }
            }
        }
        match self.unbeaten.first() {
            Some(winner) => self.victory(winner.position, candidates),
            None => Verdict::NoneFits,
        }
    }

    /// A win is arbitrary if several of the user's overloads reached the last round.
    fn victory(&self, winner: usize, candidates: &[&Signature]) -> Verdict {
        let is_finalist = |position: usize| {
            matches!(
                self.standings[position],
                Standing::Survived(_) | Standing::Lost { rule: Rule::FirstDifference, .. }
            )
        };
        let own = (0..candidates.len())
            .filter(|&position| is_finalist(position) && !candidates[position].is_from_library);
        if own.clone().count() < 2 {
            return Verdict::Winner(winner);
        }
        let rivals = own.filter(|&position| position != winner);
        Verdict::Arbitrary(std::iter::once(winner).chain(rivals).collect())
    }

    /// Puts out each entrant that another beats.
    fn eliminate(&mut self, rule: Rule, beats: impl Fn(&mut Judge, &Entrant, &Entrant) -> bool) {
        let judge = &mut self.judge;
        let mut losers = Entrants::new();
        // Each rule is transitive, so it is enough to hold a newcomer against those still unbeaten.
        for entrant in std::mem::take(&mut self.unbeaten) {
            if self.unbeaten.iter().any(|rival| beats(judge, rival, entrant)) {
                losers.push(entrant);
                continue;
            }
            self.unbeaten.retain(|rival| {
                let is_beaten = beats(judge, entrant, rival);
                if is_beaten {
                    losers.push(*rival);
                }
                !is_beaten
            });
            self.unbeaten.push(entrant);
        }
        for loser in &losers {
            let mut rivals = self.unbeaten.iter().chain(&losers);
            let standing = &mut self.standings[loser.position];
            if let Some(victor) = rivals.find(|rival| beats(judge, rival, loser))
                && let Standing::Survived(instance) = standing
            {
                *standing = Standing::Lost {
                    instance: instance.clone(),
                    to: victor.position,
                    rule,
                    narrower_at: victor.narrower_at(loser, judge.types),
                };
            }
        }
    }
}
