//! Every change of one token that could mend an item, the likeliest first.

use super::candidate::{Candidate, Trust};
use super::site::Site;
use crate::diagnostics::{Habit, SyntaxProblem};
use crate::source::TextEdit;

/// How many tokens before the error a bracket may be missing.
const REACH: usize = 150;

const BRACKETS: [(&str, &str); 4] = [("(", ")"), ("[", "]"), ("{", "}"), ("if", "endif")];
const SEPARATORS: &[&str] = &[";", ",", ":"];
const JOINERS: &[&str] = &["=", "::", "|", "of", "in", "then", "else", "where", "++"];
/// Where one of these fits, so do its kin, and no edit is certain.
const OPERATORS: &[&str] = &["/\\", "*", ">="];
/// What says so little that it may be a stray.
const REMOVABLE: &[&str] =
    &[";", ",", ":", "=", "|", ".", "of", "in", "constraint", "then", "endif", "++", "/\\"];

pub(super) fn candidates(site: &Site) -> Vec<Candidate> {
    if !matches!(site.problem, SyntaxProblem::Unexpected { .. } | SyntaxProblem::InvalidGenerator) {
        return Vec::new();
    }
    let typo = |edit: TextEdit| Candidate::new(Habit::Typo, [edit]);
    let at = site.at;
    let mut candidates: Vec<Candidate> = bracket_edits(site).into_iter().map(typo).collect();
    for token in [at, site.previous()] {
        let is_doubled = site.is(token + 1, site.word(token)) && !site.is_number(token);
        if site.is_any(token, REMOVABLE) || is_doubled {
            // An operator with one operand may as well have lost the other.
            let may_lack_operand = site.is_any(token, &["=", "++"]) && !is_doubled;
            let is_sign = !site
                .word(token)
                .starts_with(|first: char| first.is_alphabetic() || ";:)]}".contains(first));
            let removal = typo(site.remove(token..token + 1)).unsafe_if(is_sign);
            candidates.push(removal.guess_if(may_lack_operand));
        }
    }
    for word in SEPARATORS {
        candidates.push(typo(site.ending(at, *word)));
        if site.is_any(at, SEPARATORS) || site.is_any(at, &[".", "="]) {
            candidates.push(typo(site.swap(at, *word)));
        }
    }
    if site.is(at, "var") && site.is(site.previous(), "opt") {
        candidates.push(typo(site.replace(at - 1..at + 1, "var opt")));
    }
    if site.is(at, ":") {
        candidates.extend(["=", "::", "of", "in"].map(|word| typo(site.swap_spaced(at, word))));
    }
    let spaced = |word: &&str| site.ending(at, format!(" {word}{}", space_before(site, at)));
    candidates.extend(JOINERS.iter().map(spaced).map(typo));
    candidates.extend(OPERATORS.iter().map(spaced).map(|edit| typo(edit).trust(Trust::Guess)));
    candidates
}

fn space_before(site: &Site, token: usize) -> &'static str {
    if site.gap_before(token).is_empty() { " " } else { "" }
}

/// For each kind of bracket that does not balance, the ways to make it, from the error backwards.
fn bracket_edits(site: &Site) -> Vec<TextEdit> {
    let mut edits = Vec::new();
    let count = |word: &str| (0..site.end).filter(|&token| site.is(token, word)).count();
    let nearby = || (site.at.saturating_sub(REACH)..=site.at).rev();
    for (opener, closer) in BRACKETS {
        let is_word = opener == "if";
        let surplus = match count(opener).cmp(&count(closer)) {
            std::cmp::Ordering::Equal => continue,
            std::cmp::Ordering::Greater => opener,
            std::cmp::Ordering::Less => closer,
        };
        if surplus == opener {
            let spelling = if is_word { " endif " } else { closer };
            edits.extend(nearby().map(|token| site.ending(token, spelling)));
            edits.extend(site.closes(site.at).then(|| site.swap(site.at, closer)));
        }
        let strays = nearby().filter(|&token| site.is(token, surplus));
        edits.extend(strays.map(|token| site.remove(token..token + 1)));
        if surplus == closer && !is_word {
            edits.extend(nearby().map(|token| site.before(token, opener)));
        }
    }
    edits
}
