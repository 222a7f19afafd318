//! Changes to the text of a file.

use std::ops::Range;

use super::Span;

/// The text to put in the place of a span. Lists of edits are in order, and do not overlap.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct TextEdit {
    pub(crate) span: Span,
    pub(crate) replacement: String,
}

impl Span {
    pub(crate) fn replace(self, replacement: impl Into<String>) -> TextEdit {
        TextEdit { span: self, replacement: replacement.into() }
    }

    pub(crate) fn prepend(self, text: impl Into<String>) -> TextEdit {
        Span { end: self.start, ..self }.replace(text)
    }

    pub(crate) fn append(self, text: impl Into<String>) -> TextEdit {
        Span { start: self.end, ..self }.replace(text)
    }

    pub(crate) fn wrap(self, opening: &str, closing: &str) -> [TextEdit; 2] {
        [self.prepend(opening), self.append(closing)]
    }

    /// Replaces the one-byte brackets at the two ends of the span.
    pub(crate) fn rebracket(self, opening: &str, closing: &str) -> [TextEdit; 2] {
        [
            Span { end: self.start + 1, ..self }.replace(opening),
            Span { start: self.end - 1, ..self }.replace(closing),
        ]
    }
}

/// `text` after `edits`.
pub(crate) fn apply_edits<'a>(text: &str, edits: impl IntoIterator<Item = &'a TextEdit>) -> String {
    apply_edits_within(text, 0..text.len(), edits)
}

/// The `window` of `text`, which holds all the `edits`, after them.
pub(crate) fn apply_edits_within<'a>(
    text: &str,
    window: Range<usize>,
    edits: impl IntoIterator<Item = &'a TextEdit>,
) -> String {
    let mut edited = String::with_capacity(window.len());
    let mut copied = window.start;
    for edit in edits {
        edited += &text[copied..edit.span.start as usize];
        edited += &edit.replacement;
        copied = edit.span.end as usize;
    }
    edited + &text[copied..window.end]
}

/// The first and the last place at which `offset` may be after `edits`, which are in its file.
/// They differ where an edit touches it.
pub(crate) fn shift<'a>(offset: u32, edits: impl IntoIterator<Item = &'a TextEdit>) -> (u32, u32) {
    let mut growth = 0;
    let mut touched: Option<(i64, i64)> = None;
    for edit in edits.into_iter().take_while(|edit| edit.span.start <= offset) {
        let start = i64::from(edit.span.start) + growth;
        let length = edit.replacement.len() as i64;
        if edit.span.end >= offset {
            touched = Some((touched.map_or(start, |(first, _)| first), start + length));
        }
        growth += length - i64::from(edit.span.len());
    }
    let moved = i64::from(offset) + growth;
    let (first, last) = touched.unwrap_or((moved, moved));
    (first as u32, last as u32)
}

#[cfg(test)]
mod tests {
    use la_arena::{Idx, RawIdx};

    use super::*;

    #[test]
    fn offsets_follow_their_text() {
        let span = |start, end| Span { file: Idx::from_raw(RawIdx::from_u32(0)), start, end };
        let edits = [span(0, 1).prepend("f("), span(2, 3).replace("div")];
        assert_eq!(apply_edits("a / b", &edits), "f(a div b");
        assert_eq!(
            [0, 1, 3, 4].map(|offset| shift(offset, &edits)),
            [(0, 2), (3, 3), (4, 7), (8, 8)]
        );
    }
}
