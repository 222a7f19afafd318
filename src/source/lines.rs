//! Between byte offsets and the lines and columns that people count.

use std::ops::Range;

/// A line and a column in characters, both from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub(crate) line: u32,
    pub(crate) column: u32,
}

const BLOCK: usize = 4096;

#[derive(Debug)]
pub(super) struct LineTable {
    starts: Vec<u32>,
    /// The characters before each block, so that a column on a very long line costs no scan of it.
    characters_before_block: Vec<u32>,
}

impl LineTable {
    pub(super) fn new(text: &str) -> LineTable {
        let after_line_ends = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        let mut characters_before_block = vec![0];
        let mut total = 0;
        for block in text.as_bytes().chunks(BLOCK) {
            total += count_characters(block);
            characters_before_block.push(total);
        }
        LineTable {
            starts: std::iter::once(0).chain(after_line_ends).collect(),
            characters_before_block,
        }
    }

    pub(super) fn position(&self, text: &str, offset: usize) -> Position {
        let line = self.starts.partition_point(|&start| start as usize <= offset);
        let before = |offset: usize| {
            let block = offset / BLOCK;
            self.characters_before_block[block]
                + count_characters(&text.as_bytes()[block * BLOCK..offset])
        };
        Position {
            line: line as u32,
            column: before(offset) - before(self.starts[line - 1] as usize) + 1,
        }
    }

    pub(super) fn range(&self, text: &str, line: u32) -> Option<Range<usize>> {
        let start = *self.starts.get((line as usize).checked_sub(1)?)? as usize;
        let end = self.starts.get(line as usize).map_or(text.len(), |&next| next as usize);
        Some(start..start + text[start..end].trim_end_matches(['\n', '\r']).len())
    }
}

fn count_characters(bytes: &[u8]) -> u32 {
    let continues_a_character = |byte: u8| byte & 0xC0 == 0x80;
    bytes.iter().filter(|&&byte| !continues_a_character(byte)).count() as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_across_blocks() {
        let text = format!("first\r\n{}x", "é".repeat(BLOCK));
        let table = LineTable::new(&text);
        let column = BLOCK as u32 + 1;
        assert_eq!(table.position(&text, text.len() - 1), Position { line: 2, column });
        assert_eq!(table.range(&text, 1), Some(0..5));
        assert_eq!(table.range(&text, 3), None);
    }
}
