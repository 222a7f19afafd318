//! Parsing and checking the text as a candidate would leave it.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHasher;

use super::candidate::Candidate;
use super::site::Site;
use crate::check::check;
use crate::diagnostics::{Finding, Findings, NameProblem, Problem, SyntaxProblem};
use crate::program::{Input, Program, Request};
use crate::settings::limits;
use crate::source::{FileId, Files, Origin};
use crate::syntax::{Ast, Failure, Fragment, lexemes, parse_items};

/// What a parse costs before it reads a byte, in bytes.
const PARSE_OVERHEAD: usize = 200;
/// The same for a check, which also loads a part of the library.
const CHECK_OVERHEAD: usize = 80_000;

/// How far the parser gets in an edited item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Parse {
    Stuck,
    /// Past the error, to another one.
    Further,
    /// To the end. Texts with the same tree have the same number.
    Whole(u64),
}

pub(super) struct Trial<'a> {
    request: &'a Request,
    program: &'a Program,
    /// The bytes that may still be parsed, and those that may still be checked.
    parse_budget: usize,
    check_budget: usize,
}

impl<'a> Trial<'a> {
    pub(super) fn new(request: &'a Request, program: &'a Program) -> Trial<'a> {
        let budget = limits::REPAIR_BYTES;
        Trial { request, program, parse_budget: budget, check_budget: budget }
    }

    pub(super) fn can_afford(&self, failure: &Failure) -> bool {
        self.parse_budget > failure.item.len() as usize
    }

    pub(super) fn parse(&mut self, site: &Site, candidate: &Candidate) -> Parse {
        let window = window(site, candidate);
        let text = candidate.apply(site.text, window.clone());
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
        let old_stop = candidate.shift(site.failure.stop as usize) - window.start;
        let passed = text.get(old_stop..stop as usize).unwrap_or_default();
        let lacks_only_its_end = ast.failures.is_empty() && stop as usize >= text.trim_end().len();
        let has_moved = lacks_only_its_end || lexemes(passed).next().is_some();
        if has_moved { Parse::Further } else { Parse::Stuck }
    }

    /// The errors in the edited item when the whole instance is checked, if that can be afforded.
    pub(super) fn errors(&mut self, site: &Site, candidate: &Candidate) -> Option<usize> {
        let files = self.program.sources.iter().filter(|(_, file)| file.origin != Origin::BuiltIn);
        let size: usize = files.map(|(_, file)| file.text().len()).sum();
        self.check_budget = self.check_budget.checked_sub(size + CHECK_OVERHEAD)?;
        let file = site.failure.item.file;
        let request = self.with_text(file, &candidate.apply(site.text, 0..site.text.len()));
        let program = Program::load(&request, std::iter::empty::<(Fragment, &str)>()).ok()?;
        let window = window(site, candidate);
        let item = window.start..candidate.shift(window.end);
        let name = &self.program.sources[file].name;
        let is_in_item = |finding: &&Finding| {
            // A missing include has a repair of its own, and says nothing of this one.
            finding.is_error()
                && !matches!(finding.problem, Problem::Name(NameProblem::NotIncluded(_)))
                && program.sources[finding.span.file].name == *name
                && item.contains(&(finding.span.start as usize))
        };
        let findings = check(&program).findings;
        (!findings.is_full()).then(|| findings.listed.iter().filter(is_in_item).count())
    }

    /// The request with `text` for `edited`. Nothing is read again, as a pipe could not be.
    fn with_text(&self, edited: FileId, text: &str) -> Request {
        let mut request = self.request.clone().types_only(true);
        for (id, file) in self.program.sources.iter() {
            if let Some(path) = &file.path {
                request.files.overlay(path, if id == edited { text } else { file.text() }.into());
            }
        }
        for input in &mut request.inputs {
            if let Input::Text { name, content, .. } = input
                && *name == self.program.sources[edited].name
            {
                *content = Arc::new(Files::content_of(text));
            }
        }
        request
    }
}

/// The item, and as many further lines as the edits reach.
fn window(site: &Site, candidate: &Candidate) -> Range<usize> {
    let item = site.failure.item.range();
    let first = candidate.edits.first().map_or(item.start, |(range, _)| range.start);
    let last = candidate.edits.last().map_or(item.end, |(range, _)| range.end);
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
