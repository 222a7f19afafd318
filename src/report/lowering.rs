//! An instance in plain MiniZinc, confirmed by a check of the new text.

use std::path::PathBuf;
use std::sync::Arc;

use super::diagnostic::{Diagnostic, diagnostics};
use crate::diagnostics::{Finding, Obstacle, Problem, Severity};
use crate::program::{Input, LoadError, Request};
use crate::query::Snapshot;
use crate::settings::Dialect;
use crate::source::{FileId, Files, Origin, Span, undo_guess};

/// A model, an include of its own or a data file, in plain MiniZinc.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoweredFile {
    /// The name by which diagnostics know the file.
    pub name: String,
    /// Where the original lies on disk, if it does.
    pub path: Option<PathBuf>,
    /// The text, in which each item starts on its original line.
    pub text: String,
    /// Whether the text differs from the original.
    pub is_changed: bool,
    has_guessed_encoding: bool,
}

impl LoweredFile {
    /// The text as it is to be saved: UTF-8, unless the original is in a code page. Then the
    /// strings and names keep their bytes.
    pub fn bytes(&self) -> Vec<u8> {
        if self.has_guessed_encoding { undo_guess(&self.text) } else { self.text.clone().into() }
    }
}

/// The files of the instance, with the first model first, or why there are none.
pub(crate) type Lowering = Result<Vec<LoweredFile>, Vec<Diagnostic>>;

/// Lowers the instance that `snapshot` has checked for `request`.
pub(crate) fn lowering(request: &Request, snapshot: &Snapshot) -> Result<Lowering, LoadError> {
    let is_plain = match snapshot.program.settings.dialect {
        Some(Dialect::MiniZinc) => !snapshot.has_type_errors(),
        None if !snapshot.has_type_errors() => snapshot.checked.findings.first_extension.is_none(),
        _ => !as_minizinc(request.clone())?.has_type_errors(),
    };
    if is_plain {
        return Ok(Ok(files(snapshot, &[])));
    }
    if snapshot.has_type_errors() {
        return Ok(Err(errors(snapshot).collect()));
    }
    let changes = match snapshot.lowered() {
        Ok(changes) => changes,
        Err(obstacles) => {
            return Ok(Err(obstacles
                .listed
                .iter()
                .map(|it| Diagnostic::new(it, snapshot))
                .collect()));
        }
    };
    let files = files(snapshot, &changes);
    let result = as_minizinc(with_files(request.clone(), &files))?;
    Ok(match errors(&result).next() {
        None => Ok(files),
        Some(error) => Err(vec![rejection(snapshot, error)]),
    })
}

fn as_minizinc(mut request: Request) -> Result<Snapshot, LoadError> {
    request.settings.dialect = Some(Dialect::MiniZinc);
    Snapshot::of_types(&request)
}

fn errors(snapshot: &Snapshot) -> impl Iterator<Item = Diagnostic> {
    diagnostics(snapshot).into_iter().filter(|it| it.severity == Severity::Error)
}

fn files(snapshot: &Snapshot, changes: &[(FileId, String)]) -> Vec<LoweredFile> {
    let program = &snapshot.program;
    let mut files: Vec<_> =
        program.sources.iter().filter(|(_, it)| it.origin == Origin::User).collect();
    files.sort_by_key(|(id, _)| program.data_files.contains(id));
    let lowered = files.into_iter().map(|(id, file)| {
        let changed = changes.iter().find(|change| change.0 == id).map(|change| &change.1[..]);
        LoweredFile {
            name: file.name.clone(),
            path: file.path.clone(),
            text: changed.unwrap_or(file.text()).to_owned(),
            is_changed: changed.is_some(),
            has_guessed_encoding: file.has_guessed_encoding,
        }
    });
    lowered.collect()
}

/// `request` with the lowered text in the place of the original.
pub(crate) fn with_files(mut request: Request, files: &[LoweredFile]) -> Request {
    for file in files.iter().filter(|file| file.is_changed) {
        if let Some(path) = &file.path {
            request.files.overlay(path, file.text.as_str().into());
        }
        for input in &mut request.inputs {
            if let Input::Text { name, content, .. } = input
                && *name == file.name
            {
                *content = Arc::new(Files::content_of(&file.text));
            }
        }
    }
    request
}

/// Puts an error in the lowered text on the same line of the source, or else at the first extension.
fn rejection(snapshot: &Snapshot, error: Diagnostic) -> Diagnostic {
    let sources = &snapshot.program.sources;
    let file = sources.find(error.location.file.as_ref());
    let line = file.and_then(|file| {
        let range = sources[file].line_range(error.location.line)?;
        Some(Span { file, start: range.start as u32, end: range.end as u32 })
    });
    let extension = snapshot.checked.findings.first_extension.as_ref().map(|it| it.span);
    let top = sources.iter().map(|(id, _)| Span::top_of(id));
    match line.filter(|it| it.len() > 0).into_iter().chain(extension).chain(top).next() {
        Some(span) => {
            let problem = Problem::CannotLower(Obstacle::Rejected(error.message));
            Diagnostic::new(&Finding::new(span, problem), snapshot)
        }
        None => error,
    }
}
