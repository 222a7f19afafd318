//! Reads an item again as a candidate would leave it.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;
use std::ops::Range;

use rustc_hash::FxHasher;

use super::candidate::Candidate;
use super::site::Site;
use super::trial::Trial;
use crate::diagnostics::{Finding, Findings, NameProblem, Problem, SyntaxProblem};
use crate::program::Program;
use crate::settings::limits;
use crate::source::{apply_edits_within, shift};
use crate::syntax::{Ast, Failure, lexemes, parse_items};

/// What a parse costs before it reads a byte, in bytes.
const PARSE_OVERHEAD: usize = 200;

/// How far the parser gets in an edited item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Parse {
    Stuck,
    /// Past the error, to another one.
    Further,
    /// To the end. Texts with the same tree have the same number.
    Whole(u64),
}

pub(super) struct Reparser<'a> {
    program: &'a Program,
    trial: Trial<'a>,
    /// The bytes that may still be parsed.
    parse_budget: usize,
}

impl<'a> Reparser<'a> {
    pub(super) fn new(program: &'a Program, trial: Trial<'a>) -> Reparser<'a> {
        Reparser { program, trial, parse_budget: limits::REPAIR_BYTES }
    }

    pub(super) fn can_afford(&self, failure: &Failure) -> bool {
        self.parse_budget > failure.item.len() as usize
    }

    pub(super) fn parse(&mut self, site: &Site, candidate: &Candidate) -> Parse {
        let window = window(site, candidate);
        let text = apply_edits_within(site.text, window.clone(), &candidate.edits);
        self.parse_budget = self.parse_budget.saturating_sub(text.len() + PARSE_OVERHEAD);
        let mut ast = Ast::default();
        let mut findings = Findings::default();
        parse_items(site.failure.item.file, &text, 0..text.len(), &mut ast, &mut findings);
        // The extensions give a reading to much that is simply wrong.
        let is_extended = ast.items.values().any(|item| item.extension.is_some());
        if is_extended
            && self.program.findings.first_extension.is_none()
            && !site.failure.is_extended
        {
            return Parse::Stuck;
        }
        // A missing `;` is an error that the parser reads on from, so it is no failure.
        let failures = ast.failures.iter().map(|failure| failure.stop);
        let missing_ends = findings.listed.iter().filter(|finding| {
            matches!(finding.problem, Problem::Syntax(SyntaxProblem::MissingSemicolon))
        });
        let Some(stop) = failures.chain(missing_ends.map(|finding| finding.span.end)).min() else {
            return Parse::Whole(fingerprint(&ast, &text));
        };
        let old_stop = shift(site.failure.stop, &candidate.edits).1 as usize - window.start;
        let passed = text.get(old_stop..stop as usize).unwrap_or_default();
        let lacks_only_its_end = ast.failures.is_empty() && stop as usize >= text.trim_end().len();
        let has_moved = lacks_only_its_end || lexemes(passed).next().is_some();
        if has_moved { Parse::Further } else { Parse::Stuck }
    }

    /// The errors in the edited item when the whole instance is checked, if that can be afforded.
    pub(super) fn errors(&mut self, site: &Site, candidate: &Candidate) -> Option<usize> {
        let outcome = self.trial.run(&candidate.edits, None)?;
        let item = site.span(window(site, candidate));
        let is_in_item = |finding: &&Finding| {
            // A missing include has a repair of its own, and says nothing of this one.
            finding.is_error()
                && !matches!(finding.problem, Problem::Name(NameProblem::NotIncluded(_)))
                && outcome.is_around(finding.span, item)
        };
        let findings = &outcome.findings;
        (!findings.is_full()).then(|| findings.listed.iter().filter(is_in_item).count())
    }
}

/// The item, and as many further lines as the edits reach.
fn window(site: &Site, candidate: &Candidate) -> Range<usize> {
    let item = site.failure.item.range();
    let first = candidate.edits.first().map_or(item.start, |edit| edit.span.start as usize);
    let last = candidate.edits.last().map_or(item.end, |edit| edit.span.end as usize);
    // A `%` that becomes an operator brings back the rest of its line.
    let line_end = site.text[last..].find('\n').map_or(site.text.len(), |length| last + length);
    let reaches_out = last > item.end || site.text[..last].ends_with('%');
    // The parser gives up at a `;`, even one inside brackets that are closed further on.
    let proper_end =
        site.find(0..usize::MAX, &[";"]).filter(|&end| end > site.end && site.is_balanced(end));
    let end = proper_end.map_or(item.end, |end| site.stop(end));
    first.min(item.start)..if reaches_out { line_end.max(end) } else { end }
}

/// A hash of the tree that takes no notice of spaces and round brackets.
fn fingerprint(ast: &Ast, text: &str) -> u64 {
    let mut hasher = FxHasher::default();
    let mut kept_before = vec![0u32];
    let mut kept = 0;
    for byte in text.bytes() {
        if !byte.is_ascii_whitespace() && !matches!(byte, b'(' | b')') {
            byte.hash(&mut hasher);
            kept += 1;
        }
        kept_before.push(kept);
    }
    for (id, expr) in ast.exprs.iter() {
        let start = kept_before[ast.span(id).start as usize];
        let end = kept_before[ast.span(id).end as usize];
        (discriminant(expr), start, end).hash(&mut hasher);
    }
    hasher.finish()
}
