//! `% mzty: allow CODE`, which silences a warning or a note for one item.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lessons::codes_named;
use crate::diagnostics::Finding;
use crate::program::Program;
use crate::source::FileId;
use crate::syntax::lexemes;

const MARK: &str = "mzty:";

/// The codes that are silenced in some bytes of a file.
struct Allowance {
    bytes: Range<usize>,
    codes: Vec<&'static str>,
}

/// The comments of a program. A file is searched when it first has something to silence.
pub(crate) struct Allowances<'a> {
    program: &'a Program,
    by_file: FxHashMap<FileId, Vec<Allowance>>,
}

impl Allowances<'_> {
    pub(crate) fn new(program: &Program) -> Allowances<'_> {
        Allowances { program, by_file: FxHashMap::default() }
    }

    /// Whether the settings or a comment leave `finding` out. Nothing silences an error.
    pub(crate) fn silence(&mut self, finding: &Finding) -> bool {
        if finding.is_error() {
            return false;
        }
        let code = finding.problem.code();
        if self.program.settings.allowed_codes.iter().any(|allowed| allowed == code) {
            return true;
        }
        let file = finding.span.file;
        let allowances = self.by_file.entry(file).or_insert_with(|| find(self.program, file));
        let start = finding.span.start as usize;
        allowances.iter().any(|it| it.bytes.contains(&start) && it.codes.contains(&code))
    }
}

fn find(program: &Program, file: FileId) -> Vec<Allowance> {
    let text = program.sources[file].text();
    if !text.contains(MARK) {
        return Vec::new();
    }
    let items = program.ast.items.values().filter(|item| item.span.file == file);
    let ends: Vec<usize> = items.map(|item| item.span.end as usize).collect();
    let allowance = |comment: Range<usize>| {
        let codes = codes(&text[comment.clone()])?;
        let mut item = ends.partition_point(|&end| end <= comment.start);
        // A comment at the end of an item's line belongs to that item.
        if item > 0 && !text[ends[item - 1]..comment.start].contains('\n') {
            item -= 1;
        }
        let start = item.checked_sub(1).map_or(0, |before| ends[before]);
        Some(Allowance { bytes: start..*ends.get(item)?, codes })
    };
    line_comments(text).into_iter().filter_map(allowance).collect()
}

/// The codes that a comment starts with. Whatever follows them is its reason.
fn codes(comment: &str) -> Option<Vec<&'static str>> {
    let directive = comment.trim_start_matches('%').trim_start().strip_prefix(MARK)?;
    let is_separator = |it: char| it.is_whitespace() || it == ',' || it == ':';
    let mut words = directive.split(is_separator).filter(|word| !word.is_empty());
    words.next().filter(|&verb| verb == "allow")?;
    Some(words.map_while(|word| codes_named(word).ok()).flatten().collect())
}

/// The `%` comments, which lie in the gaps between tokens and outside `/* */`.
fn line_comments(text: &str) -> Vec<Range<usize>> {
    let tokens = lexemes(text).map(|(_, token)| token);
    let mut comments = Vec::new();
    let mut offset = 0;
    for token in tokens.chain(std::iter::once(text.len()..text.len())) {
        while let Some(skipped) = text.get(offset..token.start).and_then(|it| it.find(['%', '/'])) {
            let start = offset + skipped;
            let rest = &text[start..token.start];
            if rest.starts_with('%') {
                offset = start + rest.find('\n').unwrap_or(rest.len());
                comments.push(start..offset);
            } else {
                let end = rest.get(2..).and_then(|inner| inner.find("*/"));
                offset = start + end.map_or(rest.len(), |end| end + 4);
            }
        }
        offset = token.end;
    }
    comments
}
