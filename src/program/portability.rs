//! The ways of saving a file that mzty and MiniZinc may read differently.

use std::ops::Range;
use std::path::Path;

use super::Format;
use crate::diagnostics::{Finding, Findings, InputProblem, Unportable};
use crate::library::Header;
use crate::source::{FileId, Saved, Span};
use crate::syntax::lexemes;

/// Warns of each thing that would stop MiniZinc from reading `text` as mzty does.
pub(super) fn warn(
    file: FileId,
    text: &str,
    format: Format,
    saved: &Saved,
    findings: &mut Findings,
) {
    let mut push = |span, cause| findings.push(Finding::new(span, InputProblem::Unportable(cause)));
    if saved.is_utf16 {
        push(Span::top_of(file), Unportable::Utf16);
    } else if saved.has_byte_order_mark {
        push(Span::top_of(file), Unportable::ByteOrderMark);
    }
    if format != Format::Json
        && !saved.lone_crs.is_empty()
        && let Some(comment) = endless_comment(text, &saved.lone_crs)
    {
        let span = Span { file, start: comment.start as u32, end: comment.end as u32 };
        push(span, Unportable::EndlessComment);
    }
}

/// MiniZinc takes a model that is named like a global constraint's file for its replacement.
pub(super) fn warn_of_name(file: FileId, path: &str, findings: &mut Findings) {
    let name = Path::new(path).file_name().and_then(|name| name.to_str()).unwrap_or_default();
    if Header::find(name).is_some_and(Header::is_of_global) {
        findings
            .push(Finding::new(Span::top_of(file), InputProblem::LibraryFileName(name.to_owned())));
    }
}

/// Warns at the first token whose characters rest on the guess at the file's encoding.
pub(super) fn warn_of_guess(file: FileId, text: &str, findings: &mut Findings) {
    let guessed = lexemes(text).find(|(_, token)| {
        let token = &text[token.clone()];
        !token.is_ascii() && !token.starts_with("/*")
    });
    if let Some((_, token)) = guessed {
        let span = Span { file, start: token.start as u32, end: token.end as u32 };
        findings.push(Finding::new(span, InputProblem::GuessedEncoding));
    }
}

/// The first `%` comment that takes in a token if only an LF ends a line, as in MiniZinc.
fn endless_comment(text: &str, lone_crs: &[u32]) -> Option<Range<usize>> {
    let mut gap_start = 0;
    lexemes(text).find_map(|(_, token)| {
        let gap = std::mem::replace(&mut gap_start, token.end)..token.start;
        open_comment(text, gap, lone_crs)
    })
}

/// The `%` comment that no LF has closed by the end of a gap between two tokens.
fn open_comment(text: &str, gap: Range<usize>, lone_crs: &[u32]) -> Option<Range<usize>> {
    let mut open = None;
    let mut offset = gap.start;
    while let Some(character) = text[offset..gap.end].chars().next() {
        let rest = &text[offset..gap.end];
        let length = match character {
            '%' => rest.find('\n').unwrap_or(rest.len()),
            '/' => rest.get(2..)?.find("*/").map_or(rest.len(), |end| end + 4),
            _ => character.len_utf8(),
        };
        if character == '%' {
            open.get_or_insert(offset..offset + length);
        } else if character == '\n' && lone_crs.binary_search(&(offset as u32)).is_err() {
            open = None;
        }
        offset += length;
    }
    open
}
