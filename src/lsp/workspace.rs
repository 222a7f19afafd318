//! The open documents, and the instance through which each is checked.

use std::cell::{OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gen_lsp_types::{
    Location, TextDocumentContentChangeEvent as Change, TextDocumentItem,
    TextDocumentPositionParams, Uri, WorkspaceFolder,
};
use rustc_hash::FxHashSet;
use serde_json::Value;

use super::capabilities::Client;
use super::configuration::Configuration;
use super::document::{Document, Overlay};
use super::includers::Includers;
use super::instance::Instance;
use super::lines::Lines;
use super::spelling::Spellings;
use super::uri;
use crate::program::Format;
use crate::project::MANIFEST;
use crate::project::model_for;
use crate::settings::Settings;
use crate::source::{FileId, canonical};

pub(super) struct Workspace {
    pub(super) client: Client,
    pub(super) configuration: Configuration,
    pub(super) includers: Includers,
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
    /// The client's options are laid over `flags`.
    pub(super) fn new(client: Client, flags: Settings) -> Workspace {
        let configuration = Configuration::new(flags);
        Workspace { client, configuration, includers: Includers::default(), documents: Vec::new() }
    }

    pub(super) fn set_options(&mut self, options: &Value) {
        self.configuration.set_options(options, self.client.root());
        self.forget_instances();
    }

    pub(super) fn open(&mut self, item: TextDocumentItem) {
        self.close(&item.uri);
        let path = self.path_of(&item.uri);
        // A client may attach the server to this too, so as to tell when it is saved.
        if path.ends_with(MANIFEST) {
            return;
        }
        if !self.client.watches_files {
            self.includers = Includers::default();
        }
        let by_language = match item.language_id.to_string().as_str() {
            "json" => Format::Json,
            "dzn" | "datazinc" | "minizinc-data" => Format::Data,
            _ => Format::Model,
        };
        self.documents.push(Document {
            uri: item.uri,
            format: path.extension().and(Format::of(&path)).unwrap_or(by_language),
            version: item.version,
            lines: Rc::new(Lines::new(item.text.into(), self.client.encoding)),
            is_library: self.configuration.is_in_library(&path),
            path,
            chosen_files: OnceCell::new(),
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

    pub(super) fn files_changed<'a>(&mut self, uris: impl IntoIterator<Item = &'a Uri>) {
        for uri in uris {
            self.includers.refresh(&self.path_of(uri));
        }
        self.forget_instances();
    }

    /// For when anything on disk may have changed.
    fn forget_instances(&mut self) {
        self.configuration.forget_projects();
        for document in &mut self.documents {
            document.is_library = self.configuration.is_in_library(&document.path);
            document.chosen_files.take();
            document.own_instance.take();
            document.model.take();
        }
    }

    fn path_of(&self, uri: &Uri) -> PathBuf {
        let made_up = || self.client.root().join(uri::encode(uri.as_ref(), b""));
        canonical(&uri::to_path(uri.as_ref()).unwrap_or_else(made_up))
    }

    /// Clients do not always encode the URI of one file in one way. A way to it through a
    /// symbolic link is another document.
    fn position_of(&self, uri: &Uri) -> Option<usize> {
        self.documents.iter().position(|document| document.uri == *uri).or_else(|| {
            let written = uri::to_path(uri.as_ref())?;
            let path = canonical(&written);
            let is_linked = |it: &Path| it.ancestors().any(Path::is_symlink);
            self.documents.iter().position(|document| {
                let own = uri::to_path(document.uri.as_ref()).unwrap_or_default();
                document.path == path
                    && (own == written || !is_linked(&own) && !is_linked(&written))
            })
        })
    }

    /// Whether the file of `document` is also open under another name, with a text of its own.
    fn has_twin(&self, document: &Document) -> bool {
        self.documents.iter().any(|other| other.path == document.path && other.uri != document.uri)
    }

    /// How the client names files: as it does `preferred`, its folders, or its other documents.
    pub(super) fn spellings(&self, preferred: Option<&Document>) -> Spellings {
        let named = |document: &Document| {
            Some((document.path.clone(), uri::to_path(document.uri.as_ref())?))
        };
        let folders = self.client.folders.iter().map(|folder| (canonical(folder), folder.clone()));
        let mut spellings = Spellings::default();
        for (path, written) in (preferred.and_then(named).into_iter())
            .chain(folders)
            .chain(self.documents.iter().filter_map(named))
        {
            spellings.add(&path, &written);
        }
        spellings
    }

    /// `locations`, with each place in a closed file under one name only.
    pub(super) fn distinct(&self, locations: impl IntoIterator<Item = Location>) -> Vec<Location> {
        let mut seen = FxHashSet::default();
        let is_new = |Location { uri, range }: &Location| {
            let open = self.documents.iter().position(|it| it.uri == *uri);
            seen.insert((open.ok_or_else(|| self.path_of(uri)), *range))
        };
        locations.into_iter().filter(is_new).collect()
    }

    pub(super) fn change_folders(
        &mut self,
        added: &[WorkspaceFolder],
        removed: &[WorkspaceFolder],
    ) {
        let paths = |folders: &[WorkspaceFolder]| {
            Vec::from_iter(folders.iter().filter_map(|it| uri::to_path(it.uri.as_ref())))
        };
        let removed = paths(removed);
        self.client.folders.retain(|folder| !removed.contains(folder));
        self.client.folders.extend(paths(added));
        self.forget_instances();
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
    /// with the most files. Data, and a model with picked data, keep to their own instances.
    pub(super) fn as_file<'a>(&'a self, document: &'a Document) -> Option<OpenFile<'a>> {
        let may_be_included = document.format == Format::Model
            && !self.configuration.options.data.contains_key(&document.path);
        let may_be_included = may_be_included && !self.has_twin(document);
        let may_hold = |other: &&Document| {
            other.uri == document.uri || may_be_included && other.format == Format::Model
        };
        let (instance, file) = self
            .documents
            .iter()
            .filter(may_hold)
            .filter_map(|other| self.own_instance(other))
            .filter_map(|instance| Some((instance, instance.file(&document.path)?)))
            .rev()
            .max_by_key(|(instance, _)| {
                (self.document_at(&instance.inputs[0]).is_some(), instance.models().count())
            })?;
        Some(OpenFile { document, instance, file })
    }

    pub(super) fn own_instance<'a>(&self, document: &'a Document) -> Option<&'a Rc<Instance>> {
        let path = &*document.path;
        let as_chosen = || {
            let files =
                document.chosen_files.get_or_init(|| self.chosen_instance(document)).as_ref()?;
            let instance = self.instance_for(Some(document), files.iter().map(PathBuf::as_path))?;
            instance.file(path)?;
            document.model.replace(files.first().cloned());
            Some(instance)
        };
        let unaided = || {
            let model = match document.format {
                Format::Model => None,
                _ => model_for(&self.overlay(), path, document.model.take()),
            };
            document.model.replace(model.clone());
            self.instance_for(Some(document), model.as_deref().into_iter().chain([path]))
        };
        document.own_instance.get_or_init(|| as_chosen().or_else(unaided)).as_ref()
    }

    /// The instance that starts from `paths`. Open documents share theirs, so it is checked once.
    pub(super) fn instance<'p>(
        &self,
        paths: impl IntoIterator<Item = &'p Path>,
    ) -> Option<Rc<Instance>> {
        self.instance_for(None, paths)
    }

    fn instance_for<'p>(
        &self,
        document: Option<&Document>,
        paths: impl IntoIterator<Item = &'p Path>,
    ) -> Option<Rc<Instance>> {
        let paths: Vec<&Path> = paths.into_iter().collect();
        let mut checked = self.documents.iter().filter_map(|it| it.own_instance.get()?.as_ref());
        let may_share = document.is_none_or(|it| !self.has_twin(it));
        let shared = checked.find(|instance| may_share && instance.inputs == paths).cloned();
        shared.or_else(|| self.check(&paths, false, document).map(Rc::new))
    }

    /// As [`Workspace::instance`], for those who show no diagnostics.
    pub(super) fn typed_instance(&self, path: &Path) -> Option<Instance> {
        self.check(&[path], true, None)
    }

    fn check(
        &self,
        paths: &[&Path],
        types_only: bool,
        preferred: Option<&Document>,
    ) -> Option<Instance> {
        let overlay = Overlay { preferred, ..self.overlay() };
        let opened = |path: &Path| {
            overlay.document_at(path).map(|document| (document.uri.clone(), document.lines.clone()))
        };
        let mut request = overlay.request(paths.iter().copied());
        request.settings.types_only |= types_only;
        let inputs = paths.iter().map(|&path| path.to_owned()).collect();
        Instance::new(inputs, request, opened, self.spellings(preferred), self.client.encoding)
    }

    /// The files, with the open documents in place of those on disk.
    pub(super) fn overlay(&self) -> Overlay<'_> {
        Overlay { configuration: &self.configuration, documents: &self.documents, preferred: None }
    }
}

impl OpenFile<'_> {
    /// An editor has its own ways with JSON.
    pub(super) fn is_minizinc(&self) -> bool {
        self.document.format != Format::Json
    }

    /// Whether it is a JSON file that no model was found for, and so probably not data at all.
    pub(super) fn is_unrelated(&self) -> bool {
        self.document.format == Format::Json && self.document.model.borrow().is_none()
    }
}
