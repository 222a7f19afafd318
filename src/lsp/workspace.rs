//! The open documents, and the instance through which each is checked.

use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gen_lsp_types::{
    TextDocumentContentChangeEvent as Change, TextDocumentItem, TextDocumentPositionParams, Uri,
};

use super::capabilities::Client;
use super::document::{Document, Overlay};
use super::instance::Instance;
use super::lines::Lines;
use super::model_search::model_for;
use super::{library_cache, uri};
use crate::program::Format;
use crate::settings::Settings;
use crate::source::{FileId, canonical};

pub(super) struct Workspace {
    pub(super) client: Client,
    settings: Settings,
    /// In the order of their opening.
    pub(super) documents: Vec<Document>,
}

/// An open document, as a file of the instance through which it is checked.
pub(super) struct OpenFile<'a> {
    pub(super) document: &'a Document,
    pub(super) instance: &'a Rc<Instance>,
    pub(super) file: FileId,
}

impl Workspace {
    pub(super) fn new(client: Client, settings: Settings) -> Workspace {
        Workspace { client, settings, documents: Vec::new() }
    }

    pub(super) fn open(&mut self, item: TextDocumentItem) {
        self.close(&item.uri);
        let path = self.path_of(&item.uri);
        let by_language = match item.language_id.to_string().as_str() {
            "json" => Format::Json,
            "dzn" | "datazinc" | "minizinc-data" => Format::Data,
            _ => Format::Model,
        };
        let mut libraries = library_cache::folder()
            .into_iter()
            .chain(self.settings.stdlib_dir.iter().map(|root| root.join("std")));
        self.documents.push(Document {
            uri: item.uri,
            format: path.extension().and(Format::of(&path)).unwrap_or(by_language),
            version: item.version,
            lines: Rc::new(Lines::new(item.text.into(), self.client.encoding)),
            is_library: libraries.any(|folder| path.starts_with(canonical(&folder))),
            path,
            own_instance: OnceCell::new(),
            model: RefCell::default(),
        });
    }

    pub(super) fn close(&mut self, uri: &Uri) {
        if let Some(position) = self.position_of(uri) {
            self.documents.remove(position);
        }
        self.forget_instances();
    }

    pub(super) fn change(&mut self, uri: &Uri, version: i32, changes: Vec<Change>) {
        let Some(position) = self.position_of(uri) else { return };
        let document = &mut self.documents[position];
        document.version = version;
        for change in changes {
            document.lines = Rc::new(match change {
                Change::TextDocumentContentChangePartial(part) => {
                    document.lines.edited(part.range, &part.text)
                }
                Change::TextDocumentContentChangeWholeDocument(whole) => {
                    Lines::new(whole.text.into(), self.client.encoding)
                }
            });
        }
        let path = document.path.clone();
        let is_model = document.format == Format::Model;
        for document in &mut self.documents {
            let instance = document.own_instance.get().and_then(Option::as_ref);
            // Data that has no model yet may suit the edited one now.
            let may_find_model = is_model && document.model.get_mut().is_none();
            if instance.is_none_or(|instance| instance.file(&path).is_some())
                || document.format != Format::Model && may_find_model
            {
                document.own_instance.take();
            }
        }
    }

    /// For when anything on disk may have changed.
    pub(super) fn forget_instances(&mut self) {
        for document in &mut self.documents {
            document.own_instance.take();
            document.model.take();
        }
    }

    fn path_of(&self, uri: &Uri) -> PathBuf {
        let made_up = || self.client.root().join(uri::encode(uri.as_ref(), b""));
        canonical(&uri::to_path(uri.as_ref()).unwrap_or_else(made_up))
    }

    /// Clients do not always spell the URI of one file in one way.
    fn position_of(&self, uri: &Uri) -> Option<usize> {
        self.documents.iter().position(|document| document.uri == *uri).or_else(|| {
            let path = self.path_of(uri);
            self.documents.iter().position(|document| document.path == path)
        })
    }

    pub(super) fn document_at(&self, path: &Path) -> Option<&Document> {
        self.overlay().document_at(path)
    }

    /// `None` if the document is not open.
    pub(super) fn open_file(&self, uri: &Uri) -> Option<OpenFile<'_>> {
        self.as_file(&self.documents[self.position_of(uri)?])
    }

    /// A document with the checker's offset for a position in it.
    pub(super) fn cursor(&self, at: &TextDocumentPositionParams) -> Option<(OpenFile<'_>, u32)> {
        let open = self.open_file(&at.text_document.uri)?;
        let offset = open.document.lines.offset(at.position);
        Some((open, offset))
    }

    /// A model is checked through the outermost open model that includes it, which is the one
    /// with the most files; data is checked through its own instance, which holds its model.
    pub(super) fn as_file<'a>(&'a self, document: &'a Document) -> Option<OpenFile<'a>> {
        let may_hold = |other: &&Document| {
            other.path == document.path
                || document.format == Format::Model && other.format == Format::Model
        };
        let (instance, file) = self
            .documents
            .iter()
            .filter(may_hold)
            .filter_map(|other| self.own_instance(other))
            .filter_map(|instance| Some((instance, instance.file(&document.path)?)))
            .rev()
            .max_by_key(|(instance, _)| instance.paths().len())?;
        Some(OpenFile { document, instance, file })
    }

    pub(super) fn own_instance<'a>(&self, document: &'a Document) -> Option<&'a Rc<Instance>> {
        let check = || {
            let model = match document.format {
                Format::Model => None,
                _ => model_for(&self.overlay(), &document.path, document.model.take()),
            };
            document.model.replace(model.clone());
            self.instance(model.as_deref().into_iter().chain([&*document.path]))
        };
        document.own_instance.get_or_init(check).as_ref()
    }

    pub(super) fn instance<'p>(
        &self,
        paths: impl IntoIterator<Item = &'p Path>,
    ) -> Option<Rc<Instance>> {
        let opened = |path: &Path| {
            self.document_at(path).map(|document| (document.uri.clone(), document.lines.clone()))
        };
        Instance::new(self.overlay().request(paths), opened, self.client.encoding).map(Rc::new)
    }

    /// The files, with the open documents in place of those on disk.
    pub(super) fn overlay(&self) -> Overlay<'_> {
        Overlay { settings: &self.settings, documents: &self.documents }
    }
}

impl OpenFile<'_> {
    /// Whether it is a JSON file that no model was found for, and so probably not data at all.
    pub(super) fn is_unrelated(&self) -> bool {
        self.document.format == Format::Json && self.document.model.borrow().is_none()
    }
}
