//! The one place that reads models from disk.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::decode::{Decoded, Saved, Unreadable, decode, normalise};
use super::paths::canonical;
use crate::settings::limits;

/// What a file turned out to hold.
pub(crate) type Content = Result<Decoded, Unreadable>;

/// The file system, with text in memory laid over it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Files {
    overlay: FxHashMap<PathBuf, Arc<str>>,
    /// The files that many instances share, by the path that they all name them with.
    kept: FxHashMap<PathBuf, Arc<Content>>,
}

impl Files {
    /// Makes `text` the content of `path`, whatever the disk holds.
    pub(crate) fn overlay(&mut self, path: &Path, text: Arc<str>) {
        self.overlay.insert(canonical(path), text);
    }

    /// Reads and decodes `path` now, for all later reads. Those report any failure.
    pub(crate) fn keep(&mut self, path: &Path) {
        if let Ok(content) = self.content(path) {
            self.kept.insert(path.to_owned(), Arc::new(content));
        }
    }

    /// Only regular files count, so that an include cannot wait on a pipe or a device.
    pub(crate) fn exists(&self, path: &Path) -> bool {
        self.overlaid(path).is_some() || path.is_file()
    }

    /// The text of a file, however it was saved.
    pub(crate) fn read(&self, path: &Path) -> io::Result<Result<String, Unreadable>> {
        Ok(self.content(path)?.map(|decoded| decoded.text))
    }

    /// For a search. It is empty if the file cannot be read.
    pub(crate) fn text_of(&self, path: &Path) -> String {
        self.read(path).ok().and_then(Result::ok).unwrap_or_default()
    }

    /// The text of a file of settings, which has no diagnostics to say that it is not text.
    pub(crate) fn settings_text(&self, path: &Path) -> io::Result<String> {
        if path.exists() && !self.exists(path) {
            return Err(io::Error::other("it is not a regular file"));
        }
        self.read(path)?.map_err(|_| io::Error::other("it is not a text file"))
    }

    pub(crate) fn content(&self, path: &Path) -> io::Result<Content> {
        if let Some(text) = self.overlaid(path) {
            return Ok(Files::content_of(text));
        }
        if let Some(content) = self.kept.get(path) {
            return Ok(Content::clone(content));
        }
        let file = File::open(path)?;
        let size = file.metadata()?.len() as usize;
        if size > limits::FILE_SIZE {
            return Ok(Err(Unreadable::TooLarge));
        }
        read_expecting(file, size)
    }

    /// Treats text from memory as text from disk is treated.
    pub(crate) fn content_of(text: &str) -> Content {
        let unmarked = text.strip_prefix('\u{FEFF}');
        let saved = Saved { has_byte_order_mark: unmarked.is_some(), ..Saved::default() };
        normalise(unmarked.unwrap_or(text).to_owned(), saved)
    }

    fn overlaid(&self, path: &Path) -> Option<&Arc<str>> {
        if self.overlay.is_empty() { None } else { self.overlay.get(&canonical(path)) }
    }
}

/// Reads and decodes a stream, such as standard input.
pub(crate) fn read_from(reader: impl Read) -> io::Result<Content> {
    read_expecting(reader, 0)
}

fn read_expecting(reader: impl Read, size: usize) -> io::Result<Content> {
    let mut bytes = Vec::with_capacity(size + 1);
    reader.take(limits::FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(decode(bytes))
}
