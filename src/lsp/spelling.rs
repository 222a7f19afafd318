//! The client's own paths for files, where symbolic links give them several.

use std::path::{Path, PathBuf};

use crate::source::canonical;

/// Canonical folders, each with the client's way to it. The first that fits a file is taken.
#[derive(Default)]
pub(super) struct Spellings(Vec<(PathBuf, PathBuf)>);

impl Spellings {
    /// Learns that the client calls the file or folder at a canonical `path` by the name `written`.
    pub(super) fn add(&mut self, path: &Path, written: &Path) {
        let (mut path, mut written) = (path, written);
        while path.file_name() == written.file_name()
            && let Some(parents) = path.parent().zip(written.parent())
        {
            (path, written) = parents;
        }
        self.0.push((path.to_owned(), written.to_owned()));
    }

    pub(super) fn of(&self, path: &Path) -> PathBuf {
        let mut spellings = self.0.iter().filter_map(|(real, written)| {
            let rest = path.strip_prefix(real).ok()?;
            Some(written.components().chain(rest.components()).collect::<PathBuf>())
        });
        spellings.find(|it| it == path || canonical(it) == path).unwrap_or(path.to_owned())
    }
}
