//! Which files a document is checked with: picked data, a project's instance, or an includer.
//!
//! Each answer is a list of canonical paths, the model first.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use super::document::Document;
use super::workspace::Workspace;
use crate::program::Format;
use crate::project;
use crate::source::canonical;

impl Workspace {
    /// `None` for a model that stands alone, and for data whose model has to be guessed.
    /// This searches the disk, so the document keeps the answer through its edits.
    pub(super) fn chosen_instance(&self, document: &Document) -> Option<Vec<PathBuf>> {
        let path = &document.path;
        if document.is_library {
            None
        } else if document.format == Format::Model {
            self.with_picked_data(path).or_else(|| {
                let files = self.listed_instance(path).or_else(|| self.through_includer(path))?;
                self.with_picked_data(&files[0]).or(Some(files))
            })
        } else {
            let picks = self.configuration.options.data.iter();
            let pickers = picks.filter(|(_, data)| data.contains(path)).map(|(model, _)| model);
            let model = pickers.min_by_key(|model| self.document_at(model).is_none());
            model.map_or_else(|| self.listed_instance(path), |model| self.with_picked_data(model))
        }
    }

    /// Every instance that the user has picked, or that the project of `model` lists.
    pub(super) fn known_instances(&self, model: &Path) -> Vec<Vec<PathBuf>> {
        let scope = self.configuration.scope_of(model);
        let listed = scope.project.iter().flat_map(|project| project.instances());
        let picks = self.configuration.options.data.keys();
        listed
            .filter_map(|instance| self.present(instance.files()))
            .chain(picks.filter_map(|model| self.with_picked_data(model)))
            .collect()
    }

    fn with_picked_data(&self, model: &Path) -> Option<Vec<PathBuf>> {
        let (model, data) = self.configuration.options.data.get_key_value(model)?;
        self.present([model].into_iter().chain(data))
    }

    /// Of the project's instances with `path` in them, the one whose data was opened last, or else
    /// the one with the least data, which is the quickest to check.
    fn listed_instance(&self, path: &Path) -> Option<Vec<PathBuf>> {
        let scope = self.configuration.scope_of(path);
        let instances = scope.project.as_ref()?.instances_of(path, &self.overlay().request([path]));
        let opening = |path: &PathBuf| self.documents.iter().position(|open| open.path == *path);
        let rank = |instance: &&project::Instance| {
            let data = instance.data.as_ref();
            let size = data.and_then(|data| data.metadata().ok()).map(|metadata| metadata.len());
            (Reverse(data.and_then(opening)), opening(&instance.model).is_none(), size)
        };
        self.present(instances.iter().min_by_key(rank)?.files())
    }

    fn through_includer(&self, path: &Path) -> Option<Vec<PathBuf>> {
        let includer = self.includers.outermost(&self.overlay(), &self.client.folders, path)?;
        let alone = self.typed_instance(path)?;
        let whole = self.typed_instance(&includer)?;
        // The errors of a broken includer would only get in the way of a file that needs none.
        let is_worse = whole.snapshot.has_type_errors() && !alone.snapshot.has_type_errors();
        (!is_worse && alone.file(&includer).is_none()).then(|| vec![includer])
    }

    /// A model and its data, without the data that is missing. `None` if the model is.
    fn present<'a>(&self, files: impl Iterator<Item = &'a PathBuf>) -> Option<Vec<PathBuf>> {
        let exists = |path: &PathBuf| path.is_file() || self.document_at(path).is_some();
        let mut files = files.map(|path| canonical(path));
        let model = files.next().filter(exists)?;
        Some([model].into_iter().chain(files.filter(exists)).collect())
    }
}
