//! An open document, and the files as they are with the open documents laid over the disk.

use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use gen_lsp_types::Uri;

use super::configuration::Configuration;
use super::instance::Instance;
use super::lines::Lines;
use crate::program::{Format, Input, Request};
use crate::project::Editor;
use crate::source::Files;

/// The entries of a folder, and of all below it, that are looked at in one search.
const ENTRIES_SEARCHED: usize = 50_000;

/// A file that the client has open.
pub(super) struct Document {
    pub(super) uri: Uri,
    /// Canonical. An unsaved buffer has one made up for it.
    pub(super) path: PathBuf,
    pub(super) format: Format,
    pub(super) version: i32,
    pub(super) lines: Rc<Lines>,
    /// Whether it is part of a library, and so only there to be read.
    pub(super) is_library: bool,
    /// The files that it is known to be checked with, until anything on disk may have changed.
    pub(super) chosen_files: OnceCell<Option<Vec<PathBuf>>>,
    /// The instance that it makes with them, until one of that instance's files changes.
    pub(super) own_instance: OnceCell<Option<Rc<Instance>>>,
    /// For data, the model that it was last checked against.
    pub(super) model: RefCell<Option<PathBuf>>,
}

/// The files on disk, with each open document in place of its own.
pub(super) struct Overlay<'a> {
    pub(super) configuration: &'a Configuration,
    pub(super) documents: &'a [Document],
    /// The one that counts where a file is open under two names.
    pub(super) preferred: Option<&'a Document>,
}

impl<'a> Overlay<'a> {
    pub(super) fn document_at(&self, path: &Path) -> Option<&'a Document> {
        self.in_order().find(|document| document.path == path)
    }

    pub(super) fn in_order(&self) -> impl DoubleEndedIterator<Item = &'a Document> + use<'a> {
        self.preferred.into_iter().chain(self.documents)
    }

    pub(super) fn files(&self) -> Files {
        let mut files = Files::default();
        for document in self.in_order().rev() {
            files.overlay(&document.path, document.lines.text.clone());
        }
        files
    }

    /// A request for the files at `paths`, with the settings of the first. Every open document
    /// stands for its file.
    pub(super) fn request<'p>(&self, paths: impl IntoIterator<Item = &'p Path>) -> Request {
        let mut paths = paths.into_iter().peekable();
        let scope = paths.peek().map(|first| self.configuration.scope_of(first));
        let input = |path: &Path| match self.document_at(path) {
            // An open document need not have a name that tells its format.
            Some(document) => Input::Text {
                name: path.to_string_lossy().into_owned(),
                format: document.format,
                content: Arc::new(Files::content_of(&document.lines.text)),
            },
            None => Input::File(path.to_owned()),
        };
        Request {
            settings: scope.map(|scope| scope.settings.clone()).unwrap_or_default(),
            files: self.files(),
            inputs: paths.map(input).collect(),
        }
    }

    /// The models and data down to `depth` below a canonical folder, open ones among them.
    pub(super) fn files_in(&self, folder: &Path, depth: Option<usize>) -> Vec<PathBuf> {
        let open = self.documents.iter().map(|document| document.path.clone());
        let mut paths = walk(folder, depth, true).0;
        paths.extend(
            open.filter(|path| path.parent() == Some(folder) && Format::is_model_or_data(path)),
        );
        paths.sort();
        paths.dedup();
        paths
    }
}

/// The models and data on disk down to `depth` below `folder`, and whether those are all.
pub(super) fn walk(
    folder: &Path,
    depth: Option<usize>,
    obeys_ignore_files: bool,
) -> (Vec<PathBuf>, bool) {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(obeys_ignore_files).hidden(true).require_git(false).max_depth(depth);
    let mut entries = walk.build();
    let files = entries.by_ref().take(ENTRIES_SEARCHED).flatten();
    let files = files.filter(|entry| entry.file_type().is_some_and(|kind| kind.is_file()));
    (
        files.map(ignore::DirEntry::into_path).filter(|it| Format::is_model_or_data(it)).collect(),
        entries.next().is_none(),
    )
}

pub(super) fn is_model(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mzn"))
}

impl Editor for Overlay<'_> {
    fn request_for(&self, file: &Path) -> Request {
        self.request([file])
    }

    fn models_in(&self, folder: &Path, depth: usize) -> Vec<PathBuf> {
        self.files_in(folder, Some(depth)).into_iter().filter(|it| is_model(it)).collect()
    }

    fn is_open(&self, file: &Path) -> bool {
        self.document_at(file).is_some()
    }
}
