//! Between the client's positions and the checker's offsets.

use std::sync::Arc;

use gen_lsp_types::{Position, Range};
use line_index::{LineCol, LineIndex, WideEncoding, WideLineCol};

use crate::source::Span;

/// The units in which the client counts columns; `None` for bytes.
pub(super) type Encoding = Option<WideEncoding>;

/// A text as the client has it.
pub(super) struct Lines {
    pub(super) text: Arc<str>,
    index: LineIndex,
    encoding: Encoding,
    /// The bytes of the byte order mark, which the client counts and the checker does not.
    mark: usize,
}

impl Lines {
    pub(super) fn new(text: Arc<str>, encoding: Encoding) -> Lines {
        // To the protocol a lone CR ends a line; to `line-index` only LF does.
        let index = if text.contains('\r') {
            let pieces = text.split("\r\n").map(|piece| piece.replace('\r', "\n"));
            LineIndex::new(&pieces.collect::<Vec<_>>().join("\r\n"))
        } else {
            LineIndex::new(&text)
        };
        let mark = if text.starts_with('\u{FEFF}') { '\u{FEFF}'.len_utf8() } else { 0 };
        Lines { text, index, encoding, mark }
    }

    /// This text with `replacement` in place of `range`.
    pub(super) fn edited(&self, range: Range, replacement: &str) -> Lines {
        let start = self.byte(range.start);
        let end = self.byte(range.end);
        let before = &self.text[..start.min(end)];
        let after = &self.text[start.max(end)..];
        Lines::new([before, replacement, after].concat().into(), self.encoding)
    }

    /// The checker's offset for a position.
    pub(super) fn offset(&self, position: Position) -> u32 {
        self.byte(position).saturating_sub(self.mark) as u32
    }

    /// A position outside the text means the nearest one in it.
    fn byte(&self, Position { line, character }: Position) -> usize {
        let Some(bytes) = self.index.line(line) else { return self.text.len() };
        let length = self.text[bytes].trim_end_matches(['\r', '\n']).len() as u32;
        let col = character.min(length);
        let narrow =
            self.encoding.and_then(|wide| self.index.to_utf8(wide, WideLineCol { line, col }));
        let column = narrow.map_or(col, |narrow| narrow.col).min(length);
        self.text.floor_char_boundary(usize::from(bytes.start()) + column as usize)
    }

    pub(super) fn position(&self, offset: u32) -> Position {
        let byte = self.text.floor_char_boundary(offset as usize + self.mark) as u32;
        let narrow = self.index.try_line_col(byte.into()).unwrap_or(LineCol { line: 0, col: 0 });
        let wide = self.encoding.and_then(|wide| self.index.to_wide(wide, narrow));
        Position { line: narrow.line, character: wide.map_or(narrow.col, |wide| wide.col) }
    }

    pub(super) fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end) }
    }
}
