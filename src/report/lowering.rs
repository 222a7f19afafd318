//! An instance in plain MiniZinc, as files.

use std::path::PathBuf;

use super::diagnostic::{Diagnostic, diagnostics};
use crate::diagnostics::Severity;
use crate::lower::{self, OutputForm};
use crate::program::Request;
use crate::query::Snapshot;
use crate::source::{FileId, Origin, undo_guess};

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

/// An instance in plain MiniZinc.
pub(crate) struct Lowering {
    /// The first model comes first.
    pub(crate) files: Vec<LoweredFile>,
    /// The same instance, with the new texts.
    pub(crate) request: Request,
    /// Whether an output item has been added that prints in the form that was asked for.
    pub(crate) has_own_output: bool,
}

/// Lowers the instance that `snapshot` has checked for `request`, or says why it cannot be.
pub(crate) fn lowering(
    request: &Request,
    snapshot: &Snapshot,
    output: OutputForm,
) -> Result<Lowering, Vec<Diagnostic>> {
    let (program, checked) = (&snapshot.program, &snapshot.checked);
    if lower::is_plain(request, program, checked) {
        return Ok(Lowering {
            files: files(snapshot, &[]),
            request: request.clone(),
            has_own_output: false,
        });
    }
    if snapshot.has_type_errors() {
        return Err(diagnostics(snapshot)
            .into_iter()
            .filter(|it| it.severity == Severity::Error)
            .collect());
    }
    let lowered = lower::lower(request, program, checked, output).map_err(|obstacles| {
        Vec::from_iter(obstacles.listed.iter().map(|it| Diagnostic::new(it, snapshot)))
    })?;
    let files = files(snapshot, &lowered.texts);
    Ok(Lowering {
        files,
        request: request.with_texts(program, lowered.texts),
        has_own_output: lowered.has_own_output,
    })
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
