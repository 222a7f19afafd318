//! A checked instance, with the client's names for its files and places.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gen_lsp_types::{Location, Uri};
use rustc_hash::FxHashMap;

use super::lines::{Encoding, Lines};
use super::spelling::Spellings;
use super::{library_cache, uri};
use crate::program::Request;
use crate::query::Snapshot;
use crate::report::{self, Diagnostic};
use crate::source::{FileId, Origin, Span, canonical};

/// A search for a repair is slow, and the later errors get their turn as the first are mended.
const REPAIRS_SOUGHT: usize = 5;

pub(super) struct Instance {
    /// The canonical paths of the files that it starts from, the model first.
    pub(super) inputs: Vec<PathBuf>,
    pub(super) request: Request,
    pub(super) snapshot: Snapshot,
    /// The files that are not built in, by canonical path.
    files: FxHashMap<PathBuf, FileId>,
    views: FxHashMap<FileId, View>,
    spellings: Spellings,
    encoding: Encoding,
    diagnostics: OnceCell<Vec<Diagnostic>>,
}

/// How the client sees a file. For one that is not open, this is worked out on first use.
#[derive(Default)]
struct View {
    is_open: bool,
    uri: OnceCell<Option<Uri>>,
    lines: OnceCell<Rc<Lines>>,
}

impl Instance {
    /// `None` if a file that `request` names cannot be read. `opened` gives the client's name and
    /// text for a canonical path that it has open.
    pub(super) fn new(
        inputs: Vec<PathBuf>,
        request: Request,
        opened: impl Fn(&Path) -> Option<(Uri, Rc<Lines>)>,
        spellings: Spellings,
        encoding: Encoding,
    ) -> Option<Instance> {
        let snapshot = Snapshot::with_repairs(&request, REPAIRS_SOUGHT).ok()?;
        let mut files = FxHashMap::default();
        let mut views = FxHashMap::default();
        for (file, source) in snapshot.program.sources.iter() {
            let mut view = View::default();
            if source.origin != Origin::BuiltIn {
                let path = canonical(source.path.as_deref().unwrap_or(Path::new(&source.name)));
                if let Some((uri, lines)) = opened(&path) {
                    view = View { is_open: true, uri: Some(uri).into(), lines: lines.into() };
                }
                files.insert(path, file);
            }
            views.insert(file, view);
        }
        Some(Instance {
            inputs,
            request,
            snapshot,
            files,
            views,
            spellings,
            encoding,
            diagnostics: OnceCell::new(),
        })
    }

    /// The file at a canonical path.
    pub(super) fn file(&self, path: &Path) -> Option<FileId> {
        self.files.get(path).copied()
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.keys().map(PathBuf::as_path)
    }

    /// The user's files that are not data.
    pub(super) fn models(&self) -> impl Iterator<Item = (&Path, FileId)> {
        let program = &self.snapshot.program;
        let files = self.files.iter().map(|(path, &file)| (path.as_path(), file));
        files.filter(|(_, file)| {
            program.sources[*file].origin == Origin::User && !program.data_files.contains(file)
        })
    }

    pub(super) fn is_open(&self, file: FileId) -> bool {
        self.views[&file].is_open
    }

    pub(super) fn diagnostics(&self) -> &[Diagnostic] {
        self.diagnostics.get_or_init(|| report::diagnostics(&self.snapshot))
    }

    pub(super) fn lines(&self, file: FileId) -> &Lines {
        let text = || self.snapshot.program.sources[file].text().into();
        self.views[&file].lines.get_or_init(|| Rc::new(Lines::new(text(), self.encoding)))
    }

    /// `None` only in a built-in file, if there is nowhere to keep a copy of it.
    pub(super) fn location(&self, span: Span) -> Option<Location> {
        let source = &self.snapshot.program.sources[span.file];
        let uri = self.views[&span.file].uri.get_or_init(|| {
            let path = match source.origin {
                Origin::BuiltIn => library_cache::copy_of(source)?,
                Origin::User | Origin::Installed => {
                    self.spellings.of(&canonical(source.path.as_deref()?))
                }
            };
            Some(uri::from_path(&path))
        });
        Some(Location { uri: uri.clone()?, range: self.lines(span.file).range(span) })
    }
}
