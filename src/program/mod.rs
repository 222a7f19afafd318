//! The files of one instance, parsed, and the names that they declare at the top level.

mod admit;
mod built_in;
mod installation;
mod load;
mod portability;
mod solvers;
mod symbols;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use rustc_hash::FxHashMap;

pub(crate) use installation::{SolverSetup, choose_solver, installed_library, places_of_minizinc};
pub(crate) use load::folder_of_includes;
pub(crate) use solvers::is_solver_library;
pub(crate) use symbols::{Callable, CallableId, CallableKind, Symbol, SymbolKind, Symbols};

use crate::diagnostics::Findings;
use crate::library::{BuiltIn, Headers};
use crate::settings::Settings;
use crate::source::{Content, FileId, Files, Origin, Sources, Span};
use crate::syntax::{Ast, Expr, ExprId, Fragment, Item, ItemId, ItemKind, lexemes};

/// Everything that a [`Program`] is made from.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    pub(crate) settings: Settings,
    pub(crate) files: Files,
    pub(crate) inputs: Vec<Input>,
}

/// A model or data that was named directly.
#[derive(Clone, Debug)]
pub(crate) enum Input {
    File(PathBuf),
    /// `name` stands for the text in diagnostics, and is where its includes are looked for.
    Text {
        name: String,
        format: Format,
        content: Arc<Content>,
    },
}

impl Input {
    pub(crate) fn format(&self) -> Option<Format> {
        match self {
            Input::File(path) => Format::of(path),
            Input::Text { format, .. } => Some(*format),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Model,
    Data,
    Json,
}

impl Format {
    /// The format that a file's extension stands for. A file without one is a model.
    pub(crate) fn of(path: &Path) -> Option<Format> {
        match path
            .extension()
            .map(|extension| extension.to_string_lossy().to_lowercase())
            .as_deref()
        {
            None | Some("mzn" | "mzc" | "fzn" | "model") => Some(Format::Model),
            Some("dzn") => Some(Format::Data),
            Some("json") => Some(Format::Json),
            Some(_) => None,
        }
    }

    /// Whether a file that nobody has named is worth checking.
    pub(crate) fn is_model_or_data(file: &Path) -> bool {
        Format::is_data(file) || file.extension().is_some_and(|it| it.eq_ignore_ascii_case("mzn"))
    }

    pub(crate) fn is_data(path: &Path) -> bool {
        matches!(Format::of(path), Some(Format::Data | Format::Json))
    }
}

/// Why no check could be made at all.
#[derive(Debug)]
pub(crate) enum LoadError {
    Read(PathBuf, io::Error),
    UnknownFormat(PathBuf),
    NoLibrary(PathBuf),
    NoSolverLibrary(PathBuf),
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Read(path, error) => write!(f, "cannot read {}: {error}", path.display()),
            Self::UnknownFormat(path) => {
                write!(f, "{} is neither a model (.mzn) nor data (.dzn, .json)", path.display())
            }
            Self::NoLibrary(path) => {
                write!(f, "{} holds no MiniZinc library: it has no std/stdlib.mzn", path.display())
            }
            Self::NoSolverLibrary(path) => {
                write!(f, "cannot find the solver library {}", path.display())
            }
        }
    }
}

impl Request {
    /// The same instance, with or without the check of values and the definitions that it needs.
    pub(crate) fn types_only(mut self, types_only: bool) -> Request {
        self.settings.types_only = types_only;
        self
    }

    /// The instance that gave `program`, with new `texts` for some of its files. Nothing is read
    /// again, as a pipe could not be.
    pub(crate) fn with_texts(
        &self,
        program: &Program,
        texts: impl IntoIterator<Item = (FileId, String)>,
    ) -> Request {
        let mut request = self.clone();
        let mut texts: FxHashMap<FileId, String> = texts.into_iter().collect();
        for (id, file) in program.sources.iter() {
            let text = texts.remove(&id);
            if let Some(path) = &file.path {
                request.files.overlay(path, text.as_deref().unwrap_or(file.text()).into());
                continue;
            }
            for input in &mut request.inputs {
                if let (Input::Text { name, content, .. }, Some(text)) = (input, &text)
                    && *name == file.name
                {
                    *content = Arc::new(Files::content_of(text));
                }
            }
        }
        request
    }
}

/// The text of a query, parsed in the scope of the program.
#[derive(Debug)]
pub(crate) struct Probe {
    pub(crate) fragment: Fragment,
    pub(crate) expr: ExprId,
    /// Its syntax errors, which are not the program's.
    pub(crate) findings: Findings,
}

/// One instance, ready to be checked. Nothing in it changes afterwards.
#[derive(Debug, Default)]
pub(crate) struct Program {
    pub(crate) settings: Settings,
    pub(crate) sources: Sources,
    pub(crate) ast: Ast,
    pub(crate) symbols: Symbols,
    pub(crate) probes: Vec<Probe>,
    pub(crate) findings: Findings,
    /// The built-in headers that are included.
    pub(crate) headers: Headers,
    /// The built-in declarations that the program names, and the items made from them.
    pub(crate) built_in: Vec<(ItemId, BuiltIn)>,
    /// What the library says that those functions compute or require, in order. No call resolves
    /// to one of these, and only evaluation reads them.
    pub(crate) definitions: Vec<ItemId>,
    /// The file on disk that each include brings in.
    pub(crate) includes: Vec<(Span, FileId)>,
    /// The files that were read as data.
    pub(crate) data_files: Vec<FileId>,
    /// Whether a file is missing, so that an undefined name may well be defined.
    pub(crate) is_partial: bool,
}

impl Program {
    /// Reads and parses `request`, and `queries` in its scope.
    pub(crate) fn load(
        request: &Request,
        queries: impl Iterator<Item = (Fragment, impl AsRef<str>)>,
    ) -> Result<Program, LoadError> {
        let mut program = load::read_instance(request)?;
        for (fragment, text) in queries {
            program.add_probe(fragment, text.as_ref());
        }
        built_in::parse_mentioned(&mut program);
        symbols::collect(&mut program);
        Ok(program)
    }

    pub(crate) fn origin(&self, item: ItemId) -> Origin {
        self.sources[self.ast[item].span.file].origin
    }

    /// The items of the models and the data, in order.
    pub(crate) fn users_items(&self) -> impl Iterator<Item = (ItemId, &Item)> {
        self.ast.items.iter().filter(|(item, _)| self.origin(*item) == Origin::User)
    }

    pub(crate) fn is_definition(&self, item: ItemId) -> bool {
        self.definitions.binary_search(&item).is_ok()
    }

    /// The symbol of an operation, which is the first token that is not of its left operand.
    pub(crate) fn operator_span(&self, operation: ExprId) -> Span {
        let mut rest = self.ast.span(operation);
        if let Expr::Binary { left, .. } | Expr::Unary { operand: left, .. } = self.ast[operation]
            && self.ast.outer_span(left).start == rest.start
        {
            rest.start = self.ast.outer_span(left).end;
        }
        let token = lexemes(self.sources.text(rest)).next().map_or(0..0, |(_, range)| range);
        Span { start: rest.start + token.start as u32, end: rest.start + token.end as u32, ..rest }
    }

    /// The built-in declaration that an item was parsed from.
    pub(crate) fn built_in_declaration(&self, item: ItemId) -> Option<BuiltIn> {
        self.built_in
            .binary_search_by_key(&item, |entry| entry.0)
            .ok()
            .map(|position| self.built_in[position].1)
    }

    /// If the function `item` is deprecated, what to do instead, where that is known.
    pub(crate) fn deprecation(&self, item: ItemId) -> Option<Option<String>> {
        let (ast, ItemKind::Function(function)) = (&self.ast, &self.ast[item].kind) else {
            return None;
        };
        let is_marker = |&annotation: &ExprId| match ast[annotation] {
            Expr::Call { callee, .. } => {
                ast.identifier(callee).is_some_and(|it| &ast.names[it] == "mzn_deprecated")
            }
            _ => false,
        };
        // The built-in library says so in its doc comments: "Deprecated, use `g`: what it does".
        let doc = self.built_in_declaration(item).map(|declaration| declaration.doc());
        let advice = doc.and_then(|doc| {
            Some(doc.trim().strip_prefix("Deprecated, ")?.split(':').next()?.to_owned())
        });
        (advice.is_some() || ast[function.annotations].iter().any(is_marker)).then_some(advice)
    }

    /// The text of an item's doc comment.
    pub(crate) fn doc(&self, item: ItemId) -> Option<String> {
        let text = match self.built_in_declaration(item) {
            Some(declaration) => declaration.doc(),
            None => self
                .sources
                .text(**self.ast[item].doc.as_ref()?)
                .trim_start_matches("/**")
                .trim_end_matches("*/"),
        };
        Some(text.split_whitespace().filter(|&word| word != "*").collect::<Vec<_>>().join(" "))
            .filter(|doc| !doc.is_empty())
    }
}
