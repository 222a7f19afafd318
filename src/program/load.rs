//! Reads the named files, and follows their includes.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use la_arena::{Idx, RawIdx};
use rustc_hash::FxHashMap;

use super::{Format, Input, LoadError, Program, Request, installation, portability, solvers};
use crate::diagnostics::{Finding, Hint, InputProblem};
use crate::library::{Header, IMPLICIT_INCLUDES};
use crate::settings::{Dialect, Settings};
use crate::source::{Content, Decoded, FileId, Files, Origin, SourceFile, Span, canonical};
use crate::syntax::{Item, ItemKind, parse_items, parse_json};

pub(super) fn read_instance(request: &Request) -> Result<Program, LoadError> {
    let program = Program { settings: request.settings.clone(), ..Program::default() };
    let mut loader = Loader {
        files: &request.files,
        search_path: search_path(&request.settings)?,
        program,
        read: FxHashMap::default(),
        pending: VecDeque::new(),
    };
    let mut has_model = request.inputs.is_empty();
    for input in &request.inputs {
        has_model |= loader.read_input(input)? == Format::Model;
    }
    loader.program.is_partial |= !has_model;
    loader
        .pending
        .extend(IMPLICIT_INCLUDES.into_iter().filter_map(Header::find).map(Include::Header));
    if request.inputs.is_empty() {
        // A query without a model has nowhere to write an include.
        loader.pending.extend(Header::find("globals.mzn").map(Include::Header));
    }
    while let Some(include) = loader.pending.pop_front() {
        match include {
            Include::Header(header) => loader.include_header(header),
            Include::Written { name, span } => loader.include(&name, span),
        }
    }
    Ok(loader.program)
}

/// The folder in which the includes of `file` are looked for last. A link's is its target's.
pub(crate) fn folder_of_includes(file: &Path) -> PathBuf {
    if file.is_symlink() { canonical(file).with_file_name("") } else { file.with_file_name("") }
}

/// The folders that come before the built-in library, or that replace it.
fn search_path(settings: &Settings) -> Result<Vec<(PathBuf, Origin)>, LoadError> {
    let mut folders = Vec::new();
    if let Some(library) = &settings.solver_library {
        let installed = settings.stdlib_dir.iter().map(|root| root.join(library));
        match installed.chain([library.clone()]).find(|folder| folder.is_dir()) {
            Some(folder) => folders.push((folder, Origin::Installed)),
            // `-G std` is how callers of `minizinc` ask for no solver's library.
            None if library == Path::new("std") => {}
            None => return Err(LoadError::NoSolverLibrary(library.clone())),
        }
    }
    folders.extend(settings.include_dirs.iter().map(|folder| (folder.clone(), Origin::User)));
    if let Some(root) = &settings.stdlib_dir {
        if !root.join("std/stdlib.mzn").is_file() {
            return Err(LoadError::NoLibrary(root.clone()));
        }
        folders.push((root.join("std"), Origin::Installed));
    }
    Ok(folders)
}

enum Include {
    /// Implicit, or from a built-in header.
    Header(Header),
    Written {
        name: String,
        span: Span,
    },
}

struct Loader<'a> {
    files: &'a Files,
    search_path: Vec<(PathBuf, Origin)>,
    program: Program,
    /// The files read so far, by canonical path.
    read: FxHashMap<PathBuf, FileId>,
    pending: VecDeque<Include>,
}

impl Loader<'_> {
    fn read_input(&mut self, input: &Input) -> Result<Format, LoadError> {
        let (file, format) = match input {
            Input::File(path) => {
                let unknown = || {
                    if path.exists() {
                        LoadError::UnknownFormat(path.clone())
                    } else {
                        LoadError::Read(path.clone(), std::io::ErrorKind::NotFound.into())
                    }
                };
                let format = Format::of(path).ok_or_else(unknown)?;
                let file = self.read_file(path, format, Origin::User);
                (file.map_err(|error| LoadError::Read(path.clone(), error))?, format)
            }
            Input::Text { name, format, content } => {
                let file =
                    self.add(name.clone(), None, Content::clone(content), *format, Origin::User);
                self.read.insert(canonical(Path::new(name)), file);
                (file, *format)
            }
        };
        let Program { sources, findings, .. } = &mut self.program;
        portability::warn_of_name(file, &sources[file].name, findings);
        Ok(format)
    }

    fn read_file(
        &mut self,
        path: &Path,
        format: Format,
        origin: Origin,
    ) -> std::io::Result<FileId> {
        let key = canonical(path);
        if let Some(&file) = self.read.get(&key) {
            return Ok(file);
        }
        let content = self.files.content(path)?;
        let file = self.add(
            path.to_string_lossy().into_owned(),
            Some(path.to_owned()),
            content,
            format,
            origin,
        );
        self.read.insert(key, file);
        Ok(file)
    }

    fn add(
        &mut self,
        name: String,
        path: Option<PathBuf>,
        content: Content,
        format: Format,
        origin: Origin,
    ) -> FileId {
        let program = &mut self.program;
        let unreadable = content.as_ref().err().copied();
        let Decoded { text, saved } = content.unwrap_or_default();
        let mut source = SourceFile::new(name, path, origin, text.into());
        source.has_guessed_encoding = saved.is_guessed;
        let file = program.sources.add(source);
        if let Some(unreadable) = unreadable {
            program
                .findings
                .push(Finding::new(Span::top_of(file), InputProblem::Unreadable(unreadable)));
            program.is_partial = true;
            return file;
        }
        let (text, first_item, errors) =
            (program.sources[file].text(), program.ast.items.len(), program.findings.errors);
        let dialect = program.settings.dialect();
        if dialect == Dialect::MiniZinc {
            portability::warn(file, text, format, &saved, &mut program.findings);
        }
        if saved.is_guessed {
            portability::warn_of_guess(file, text, &mut program.findings);
        }
        if format == Format::Json {
            parse_json(file, text, dialect, &mut program.ast, &mut program.findings);
            program.is_partial |= program.findings.errors > errors;
        } else {
            parse_items(file, text, 0..text.len(), &mut program.ast, &mut program.findings);
        }
        if format != Format::Model {
            program.data_files.push(file);
        }
        for item in first_item..program.ast.items.len() {
            let item = Idx::from_raw(RawIdx::from_u32(item as u32));
            program.admit(item, format);
            if let Item { kind: ItemKind::Include { file, span }, is_broken: false, .. } =
                &program.ast[item]
            {
                self.pending.push_back(Include::Written {
                    name: program.ast[*file].to_owned(),
                    span: *span,
                });
            }
        }
        file
    }

    fn on_search_path(&self, name: &str) -> Option<(PathBuf, Origin)> {
        self.search_path
            .iter()
            .map(|(folder, origin)| (folder.join(name), *origin))
            .find(|(path, _)| self.files.exists(path))
    }

    fn include_header(&mut self, header: Header) {
        if self.program.headers.contains(header) {
            return;
        }
        let replaced = self
            .on_search_path(header.name())
            .is_some_and(|(path, origin)| self.read_file(&path, Format::Model, origin).is_ok());
        if !replaced && self.program.settings.stdlib_dir.is_none() {
            self.program.headers.insert(header);
            self.pending.extend(header.includes().map(Include::Header));
        }
    }

    fn include(&mut self, name: &str, span: Span) {
        let includer = &self.program.sources[span.file];
        let path = includer.path.as_deref().unwrap_or(Path::new(&includer.name));
        let beside = (folder_of_includes(path).join(name), includer.origin);
        let header = Header::find(name.trim_start_matches("./"))
            .filter(|_| self.program.settings.stdlib_dir.is_none());
        let found = self.on_search_path(name);
        if beside.1 == Origin::User && (found.is_some() || header.is_some()) {
            self.warn_if_hidden(&beside.0, found.as_ref().map(|found| &*found.0), span);
        }
        let (path, origin) = match (found, header) {
            (Some(found), _) => found,
            (None, Some(header)) => return self.include_header(header),
            (None, None) if !self.files.exists(&beside.0) && self.include_signatures(name) => {
                return;
            }
            (None, None) => beside,
        };
        let reason =
            match self.files.exists(&path).then(|| self.read_file(&path, Format::Model, origin)) {
                Some(Ok(file)) => return self.program.includes.push((span, file)),
                Some(Err(error)) => Some(error.to_string()),
                None => None,
            };
        let file = name.to_owned();
        let finding = match reason.is_none().then(|| self.solver_with(name)).flatten() {
            Some(solver) => Finding::new(span, InputProblem::MissingSolverInclude { file, solver }),
            None => {
                let hint = (!self.program.findings.is_full()).then(|| similar_header(name, span));
                Finding::new(span, InputProblem::MissingInclude { file, reason })
                    .hint(hint.flatten())
            }
        };
        self.program.findings.push(finding);
        self.program.is_partial = true;
    }

    /// Brings in what mzty knows of a file of the chosen solver. Tells whether it knows that file.
    fn include_signatures(&mut self, name: &str) -> bool {
        let text = self.program.settings.solver.and_then(|it| solvers::signatures(it, name));
        let key = PathBuf::from(format!("<built-in>/{name}"));
        if let Some(text) = text.filter(|_| !self.read.contains_key(&key)) {
            let content = Ok(Decoded { text: text.to_owned(), ..Decoded::default() });
            let file = self.add(
                key.display().to_string(),
                None,
                content,
                Format::Model,
                Origin::Installed,
            );
            self.read.insert(key, file);
        }
        text.is_some()
    }

    /// The solver that a missing file is named after, or an installed one that has it.
    fn solver_with(&self, name: &str) -> Option<String> {
        let Program { settings, findings, .. } = &self.program;
        let installed = || installation::solver_with(name, settings.stdlib_dir.as_deref());
        let named = solvers::owner_of(name).map(str::to_owned);
        named.or_else(|| (!findings.is_full()).then(installed).flatten())
    }

    /// Warns of a file beside the includer that loses to `found`, or else to the built-in library.
    fn warn_if_hidden(&mut self, beside: &Path, found: Option<&Path>, span: Span) {
        if !self.files.exists(beside) {
            return;
        }
        let key = canonical(beside);
        // A model is often named after the global constraint that it includes.
        if self.read.contains_key(&key) || found.is_some_and(|found| canonical(found) == key) {
            return;
        }
        let problem = InputProblem::HiddenFile {
            hidden: beside.display().to_string(),
            found: found.map(|found| found.display().to_string()),
        };
        self.program.findings.push(Finding::new(span, problem));
    }
}

fn similar_header(name: &str, span: Span) -> Option<Hint> {
    let completed =
        if name.ends_with(".mzn") { name.to_lowercase() } else { format!("{name}.mzn") };
    let distances = Header::all()
        .filter(|header| header.name().len().abs_diff(completed.len()) <= 2)
        .map(|header| (strsim::osa_distance(header.name(), &completed), header.name()));
    let (_, nearest) =
        distances.min().filter(|&(distance, _)| distance <= 2 && distance * 5 < completed.len())?;
    Some(Hint::Misspelt { span, candidates: vec![format!("\"{nearest}\"")] })
}
