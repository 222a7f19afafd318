//! The files of a run, sorted by kind.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::scopes::Scopes;
use crate::cli::terminal::Failure;
use crate::program::{Format, LoadError};

#[derive(Default)]
pub(super) struct Sorted {
    pub(super) models: Vec<PathBuf>,
    /// Solution checkers, if there is a model for them. Otherwise they count as models.
    pub(super) checkers: Vec<PathBuf>,
    pub(super) data: Vec<PathBuf>,
}

impl Sorted {
    pub(super) fn new(files: &[PathBuf]) -> Sorted {
        let (data, models): (Vec<_>, Vec<_>) =
            files.iter().cloned().partition(|file| Format::is_data(file));
        let (checkers, models): (Vec<_>, Vec<_>) =
            models.into_iter().partition(|file| checked_model(file).is_some());
        if models.is_empty() {
            return Sorted { models: checkers, checkers: Vec::new(), data };
        }
        Sorted { models, checkers, data }
    }

    pub(super) fn without_checkers(&self) -> Vec<PathBuf> {
        self.models.iter().filter(|it| checked_model(it).is_none()).cloned().collect()
    }

    /// The models and data below `folders`, in order, without those that are ignored or excluded.
    /// With `wants_data`, a folder that would give nothing is searched for ignored data too.
    pub(super) fn below(
        folders: &[PathBuf],
        wants_data: bool,
        scopes: &mut Scopes,
    ) -> Result<Sorted, Failure> {
        let mut files = Vec::new();
        for folder in folders {
            let outer = scopes.of_folder(folder)?;
            let mut found = walk(folder, true)?;
            if wants_data && found.is_empty() {
                found = walk(folder, false)?;
                found.retain(|file| Format::is_data(file));
            }
            for file in found {
                if !outer.excludes(&file) && !scopes.of_file(&file)?.excludes(&file) {
                    files.push(file);
                }
            }
        }
        files.sort();
        files.dedup();
        let (data, models) = files.into_iter().partition(|file| Format::is_data(file));
        Ok(Sorted { models, checkers: Vec::new(), data })
    }
}

fn walk(folder: &Path, obeys_ignore_files: bool) -> Result<Vec<PathBuf>, LoadError> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(obeys_ignore_files).hidden(true).require_git(false);
    let mut files = Vec::new();
    for entry in walk.build() {
        let found = entry
            .map_err(|error| LoadError::Read(folder.to_owned(), io::Error::other(error)))?
            .into_path();
        if Format::is_model_or_data(&found) && found.is_file() {
            files.push(found.strip_prefix(".").map_or_else(|_| found.clone(), Path::to_owned));
        }
    }
    Ok(files)
}

/// For a solution checker, the model that it is named after.
pub(super) fn checked_model(file: &Path) -> Option<PathBuf> {
    let name = file.file_name()?.to_str()?;
    let stem = name.strip_suffix(".mzc.mzn").or_else(|| name.strip_suffix(".mzc"))?;
    Some(file.with_file_name(format!("{stem}.mzn")))
}

/// A compiled checker is encoded, after an `@`, so that students cannot read it.
pub(super) fn is_compiled_checker(file: &Path) -> bool {
    let mut first = [0];
    file.extension().is_some_and(|extension| extension == "mzc")
        && file.is_file()
        && File::open(file).and_then(|mut opened| opened.read_exact(&mut first)).is_ok()
        && first == *b"@"
}
