//! Files, their text, and places in them.

mod decode;
mod edit;
mod lines;
mod location;
mod paths;
mod read;
mod write;

use std::borrow::Cow;
use std::ops::{Index, Range};
use std::path::PathBuf;
use std::sync::OnceLock;

use la_arena::{Arena, Idx};

pub(crate) use decode::{Decoded, Saved, Unreadable, undo_guess};
pub(crate) use edit::{TextEdit, apply_edits, apply_edits_within, shift};
use lines::LineTable;
pub(crate) use lines::Position;
pub use location::Location;
pub(crate) use paths::{canonical, canonical_folder, normalised, unrooted};
pub(crate) use read::{Content, Files, read_from};
pub(crate) use write::{Draft, create};

pub(crate) type FileId = Idx<SourceFile>;

/// A range of bytes in one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub(crate) file: FileId,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    /// The empty span at the start of `file`.
    pub(crate) fn top_of(file: FileId) -> Span {
        Span { file, start: 0, end: 0 }
    }

    /// From the start of `self` to the end of `last`.
    pub(crate) fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub(crate) fn len(self) -> u32 {
        self.end - self.start
    }

    /// Whether the spans overlap, or meet with nothing between them.
    pub(crate) fn touches(self, other: Span) -> bool {
        self.file == other.file && self.start <= other.end && other.start <= self.end
    }

    pub(crate) fn encloses(self, inner: Span) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }
}

/// Who wrote a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// A model, its data, or a query about them.
    User,
    /// A library on disk, whose bodies are checked.
    Installed,
    /// The signatures compiled into mzty.
    BuiltIn,
}

/// The decoded text of one file.
#[derive(Debug)]
pub(crate) struct SourceFile {
    /// How diagnostics name the file.
    pub(crate) name: String,
    /// Where it lies on disk, if it does.
    pub(crate) path: Option<PathBuf>,
    pub(crate) origin: Origin,
    /// Whether the file is no Unicode, and was read as Windows-1252.
    pub(crate) has_guessed_encoding: bool,
    text: Cow<'static, str>,
    lines: OnceLock<LineTable>,
}

impl SourceFile {
    pub(crate) fn new(
        name: String,
        path: Option<PathBuf>,
        origin: Origin,
        text: Cow<'static, str>,
    ) -> SourceFile {
        SourceFile { name, path, origin, has_guessed_encoding: false, text, lines: OnceLock::new() }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn position(&self, offset: u32) -> Position {
        self.lines().position(&self.text, offset as usize)
    }

    /// The byte offset of a position, or `None` if the file has no such line.
    /// A column past the end of its line means the end of the line.
    pub(crate) fn offset(&self, position: Position) -> Option<u32> {
        let line = self.line_range(position.line)?;
        let mut characters = self.text[line.clone()].char_indices();
        let within = characters.nth(position.column.saturating_sub(1) as usize);
        Some(within.map_or(line.end, |(offset, _)| line.start + offset) as u32)
    }

    /// The bytes of a line, counted from 1, without its line end.
    pub(crate) fn line_range(&self, line: u32) -> Option<Range<usize>> {
        self.lines().range(&self.text, line)
    }

    // A clean run never asks for a line number, so the table is made on first use.
    fn lines(&self) -> &LineTable {
        self.lines.get_or_init(|| LineTable::new(&self.text))
    }
}

/// Every file of one instance.
#[derive(Debug, Default)]
pub(crate) struct Sources(Arena<SourceFile>);

impl Sources {
    pub(crate) fn add(&mut self, file: SourceFile) -> FileId {
        self.0.alloc(file)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (FileId, &SourceFile)> {
        self.0.iter()
    }

    pub(crate) fn text(&self, span: Span) -> &str {
        &self[span.file].text[span.range()]
    }

    /// The file that diagnostics call `name`, or that lies at that path.
    pub(crate) fn find(&self, name: &std::path::Path) -> Option<FileId> {
        let named = self.iter().find(|(_, file)| name.as_os_str() == file.name.as_str());
        let at_path = || {
            let path = canonical(name);
            self.iter()
                .find(|(_, file)| file.path.as_deref().is_some_and(|own| canonical(own) == path))
        };
        named.or_else(at_path).map(|(id, _)| id)
    }
}

impl Index<FileId> for Sources {
    type Output = SourceFile;

    fn index(&self, id: FileId) -> &SourceFile {
        &self.0[id]
    }
}
