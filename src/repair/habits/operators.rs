//! Operators and numbers as mathematics and other languages write them.

use super::Recogniser;
use crate::diagnostics::{Habit, SyntaxProblem};
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::{COMPARISONS, CONNECTIVES, Site};

pub(super) const HABITS: &[Recogniser] = &[
    remainder,
    chained_comparison,
    not_in,
    number,
    implicit_product,
    absolute_value,
    range,
    float_cast,
];

/// `x % 2`, which the parser has told from a comment.
fn remainder(site: &Site) -> Option<Candidate> {
    let percent = site.failure.reported.range();
    let space = |is_apart: bool| if is_apart { "" } else { " " };
    let before = space(site.text[..percent.start].ends_with(' '));
    let after = space(site.text[percent.end..].starts_with(' '));
    (&site.text[percent.clone()] == "%").then(|| {
        Candidate::new(Habit::Remainder, [site.edit(percent, format!("{before}mod{after}"))])
    })
}

/// `a <= b <= c`.
fn chained_comparison(site: &Site) -> Option<Candidate> {
    if !matches!(site.problem, SyntaxProblem::ChainedOperator) {
        return None;
    }
    let middle = site.expression_start(site.at, &[COMPARISONS]);
    let operators = [site.word(middle.checked_sub(1)?), site.word(site.at)];
    let all = |kin: &[&str]| operators.iter().all(|operator| kin.contains(operator));
    // `a != b != c` may also mean that `a` and `c` differ.
    let is_transitive = all(&["<", "<=", "≤"]) || all(&[">", ">=", "≥"]) || all(&["=", "=="]);
    let edit = site.before(site.at, format!("/\\ {} ", site.slice(middle..site.at)));
    // An operator in the middle may be a slip for the `/\` between two comparisons.
    let is_compound = site.find(middle + 1..site.at, &["+", "-", "*", "/", "div", "mod"]).is_some();
    // `b = x == y` may give `b` the outcome of a test.
    let candidate = Candidate::new(Habit::ChainedComparison, [edit]).unsafe_if(
        all(&["=", "=="]) && operators[0] != operators[1]
            || is_compound
            || site.has_stray_bracket(),
    );
    all(COMPARISONS).then(|| candidate.guess_if(!is_transitive))
}

/// `x not in S` and `x ∉ S`.
fn not_in(site: &Site) -> Option<Candidate> {
    let length = match site.word(site.at) {
        "not" | "!" if site.is(site.at + 1, "in") => 2,
        "∉" | "notin" => 1,
        _ => return None,
    };
    let looser = [CONNECTIVES, COMPARISONS, &["and", "or"]];
    let edits = [
        site.before(site.expression_start(site.at, &looser), "not ("),
        site.replace(site.at..site.at + length, "in"),
        site.ending(site.expression_end(site.at + length, &looser), ")"),
    ];
    Some(Candidate::new(Habit::NotIn, edits))
}

/// `.5`, `5.`, `1_000` and `2.5f`.
fn number(site: &Site) -> Option<Candidate> {
    let word = site.word(site.at);
    let follows_digits = site.is_number(site.previous()) && site.gap_before(site.at).is_empty();
    let is_digit = |next: char| next.is_ascii_digit();
    let edit = match word {
        _ if !follows_digits && word.strip_prefix('.')?.starts_with(is_digit) => {
            match site.text[..site.start(site.at)].ends_with("..") {
                // `1...9` is a range to 9.
                true => site.swap(site.at, &word[1..]),
                false => site.before(site.at, "0"),
            }
        }
        "." if follows_digits && !site.is_number(site.at + 1) => site.swap(site.at, ".0"),
        "_" if follows_digits && site.is_number(site.at + 1) => site.swap(site.at, ""),
        _ => return None,
    };
    Some(Candidate::new(Habit::Number, [edit]))
}

/// `2x`, an LP file's `2 x`, and `2(x + y)`.
fn implicit_product(site: &Site) -> Option<Candidate> {
    const WORDS: &[&str] = &["and", "or", "to", "for", "elif", "end", "fi", "implies", "iff", "is"];
    let is_factor = site.is_name(site.at) && !site.is_any(site.at, WORDS) || site.is(site.at, "(");
    let gap = site.gap_before(site.at);
    let is_product = site.is_number(site.previous()) && is_factor && !gap.contains('\n');
    // In a list, it may be a comma that is missing.
    let is_in_list = site
        .enclosing(site.at)
        .is_some_and(|opener| !gap.is_empty() && site.find(opener + 1..site.end, &[","]).is_some());
    let ends_range = site.is(site.at.checked_sub(2)?, "..");
    let edit = site.ending(site.at, if gap.is_empty() { " * " } else { " *" });
    let candidate = Candidate::new(Habit::ImplicitProduct, [edit]).trust(Trust::IfItChecks);
    (is_product && !is_in_list && !ends_range).then_some(candidate)
}

/// `|x - y|`.
fn absolute_value(site: &Site) -> Option<Candidate> {
    let closer = site.find(site.at + 1..site.end, &["|"]).filter(|_| site.is(site.at, "|"))?;
    let edits = [site.swap(site.at, "abs("), site.swap(closer, ")")];
    (closer > site.at + 1)
        .then(|| Candidate::new(Habit::AbsoluteValue, edits).trust(Trust::IfItChecks))
}

/// `1 to n`, and `1:n` as a set.
fn range(site: &Site) -> Option<Candidate> {
    let start = site.expression_start(site.at, &[&["in", "="]]);
    let is_set = start > 0 && site.is(start - 1, "in")
        || site.is(0, "array") && site.is(1, "[") && site.enclosing(site.at) == Some(1);
    let is_range = site.is(site.at, "to")
        || site.is(site.at, ":") && is_set && site.find(start..site.at, &[".."]).is_none();
    let edit = site.edit(site.stop(site.at.checked_sub(1)?)..site.start(site.at + 1), "..");
    is_range.then(|| Candidate::new(Habit::Range, [edit]).trust(Trust::IfItChecks))
}

/// `float(n)`.
fn float_cast(site: &Site) -> Option<Candidate> {
    let edit = site.swap(site.at, "int2float");
    site.reads(site.at, &["float", "("])
        .then(|| Candidate::new(Habit::FloatCast, [edit]).trust(Trust::IfItChecks))
}
