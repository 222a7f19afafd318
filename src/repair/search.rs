//! Finds the edits that get the parser past a syntax error.
//!
//! `habits` proposes the rewrites that suit what the writer may have known before, and
//! `small_edits` every change of one token near the error. One that has a rival is only a guess.

use super::candidate::{Candidate, Trust};
use super::reparse::{Parse, Reparser};
use super::site::Site;
use super::trial::Trial;
use super::{habits, small_edits};
use crate::diagnostics::{Finding, Habit, Hint, Problem};
use crate::program::Program;
use crate::source::Origin;

/// Gives each of the syntax `errors` the best hint that there is for it.
pub(super) fn find_hints<'a>(
    program: &Program,
    trial: Trial,
    errors: impl Iterator<Item = &'a mut Finding>,
) {
    let mut reparser = Reparser::new(program, trial);
    for finding in errors {
        let Problem::Syntax(problem) = &finding.problem else { continue };
        let file = &program.sources[finding.span.file];
        let failure = program.ast.failures.iter().find(|failure| failure.reported == finding.span);
        let Some(failure) = failure.filter(|_| file.origin == Origin::User) else { continue };
        if !reparser.can_afford(failure) {
            continue;
        }
        let site = Site::new(file.text(), failure, problem);
        finding.hint = best_hint(&site, finding.hint.take(), &mut reparser);
    }
}

/// How much a repair achieves, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    MendsTheItem,
    MendsTheError,
    Guess,
}

/// Of repairs with equal merit, a habit's is best, and then what the parser has `recognised`.
fn best_hint(site: &Site, recognised: Option<Hint>, reparser: &mut Reparser) -> Option<Hint> {
    let idiom = match recognised {
        Some(Hint::ForeignIdiom(idiom)) => Some(idiom),
        _ => None,
    };
    let hint = |(merit, candidate): (Merit, Candidate)| {
        (merit, Hint::SyntaxRepair(candidate.into_repair(idiom, merit != Merit::Guess)))
    };
    let mut offers = Vec::from_iter(from_habits(site, reparser).map(hint));
    if let Some(recognised) = recognised {
        let merit = match parsers_own(&recognised) {
            Some(spelling) => merit(site, &spelling, reparser),
            None => Some(Merit::Guess),
        };
        offers.extend(merit.map(|merit| (merit, recognised)));
    }
    if offers.iter().all(|(merit, _)| *merit != Merit::MendsTheItem) {
        offers.extend(from_small_edits(site, reparser).map(hint));
    }
    offers.into_iter().min_by_key(|(merit, _)| *merit).map(|(_, hint)| hint)
}

/// `None` for a candidate that gets the parser no further.
fn merit(site: &Site, candidate: &Candidate, reparser: &mut Reparser) -> Option<Merit> {
    Some(match (candidate.trust, reparser.parse(site, candidate)) {
        (Trust::Evident, _) | (Trust::IfItParses, Parse::Whole(_)) => Merit::MendsTheItem,
        (_, Parse::Stuck) => return None,
        (Trust::Guess, _) => Merit::Guess,
        (_, Parse::Further) => Merit::MendsTheError,
        (Trust::IfItChecks, Parse::Whole(_)) => match reparser.errors(site, candidate) {
            Some(0) => Merit::MendsTheItem,
            _ => Merit::Guess,
        },
    })
}

/// The replacement that the parser proposed from the look of one token.
fn parsers_own(hint: &Hint) -> Option<Candidate> {
    let (span, replacement) = match hint {
        Hint::Foreign { span, replacement } => (span, *replacement),
        Hint::Misspelt { span, candidates } => (span, candidates.first()?.as_str()),
        _ => return None,
    };
    Some(Candidate::new(Habit::Typo, [span.replace(format!(" {replacement} "))]))
}

/// The first habit whose rewrite is certain, or else the first that helps at all.
fn from_habits(site: &Site, reparser: &mut Reparser) -> Option<(Merit, Candidate)> {
    let mut guess = None;
    for candidate in habits::candidates(site) {
        match merit(site, &candidate, reparser) {
            Some(Merit::Guess) => _ = guess.get_or_insert((Merit::Guess, candidate)),
            Some(merit) => return Some((merit, candidate)),
            None => {}
        }
    }
    guess
}

/// The one-token edit after which the item parses, with the fewest errors left in it.
fn from_small_edits(site: &Site, reparser: &mut Reparser) -> Option<(Merit, Candidate)> {
    let mut readings: Vec<(u64, Candidate)> = Vec::new();
    let mut has_seen_all = true;
    for candidate in small_edits::candidates(site) {
        if !reparser.can_afford(site.failure) {
            has_seen_all = false;
            break;
        }
        if let Parse::Whole(tree) = reparser.parse(site, &candidate)
            && readings.iter().all(|(known, _)| *known != tree)
        {
            readings.push((tree, candidate));
        }
    }
    let mut errors: Vec<Option<usize>> = Vec::new();
    for (_, candidate) in &readings {
        errors.push(reparser.errors(site, candidate));
        // Two readings without errors make it a guess, whatever the others would give.
        if errors.iter().filter(|&&count| count == Some(0)).count() == 2 {
            break;
        }
    }
    let fewest = errors.iter().flatten().min().copied();
    let best = errors.iter().position(|&count| count == fewest)?;
    let rivals = errors.iter().filter(|&&count| count == fewest || count.is_none()).count() - 1;
    let (_, candidate) = readings.swap_remove(best);
    let is_certain =
        has_seen_all && rivals == 0 && fewest == Some(0) && candidate.trust != Trust::Guess;
    Some((if is_certain { Merit::MendsTheItem } else { Merit::Guess }, candidate))
}
