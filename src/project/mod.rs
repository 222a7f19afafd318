//! What ties files together: `mzty.toml`, the IDE's `.mzp`, and the names that data assigns.

mod ide;
mod instances;
mod manifest;
mod pairing;
mod trust;

use std::path::{Path, PathBuf};
use std::{env, fmt};

use ignore::gitignore::Gitignore;

pub(crate) use self::ide::{files_of_ide_project, is_binary_ide_project, is_ide_project};
use self::instances::Family;
pub(crate) use self::instances::Instance;
pub(crate) use self::pairing::{
    Candidate, Data, Editor, Folder, Rivals, could_be_for, declaring_neighbour, model_for, owners,
};
use crate::program::choose_solver;
use crate::settings::{Dialect, Settings};
use crate::source::{canonical_folder, normalised};

/// The name of a project's file.
pub(crate) const MANIFEST: &str = "mzty.toml";

/// One `mzty.toml`, read and found sound.
#[derive(Debug)]
pub(crate) struct Project {
    /// The folder of the file. Every path that the project gives starts with it.
    root: PathBuf,
    canonical_root: PathBuf,
    dialect: Option<Dialect>,
    solver: Option<String>,
    include_dirs: Vec<PathBuf>,
    exclude: Gitignore,
    warn: Vec<String>,
    allow: Vec<&'static str>,
    families: Vec<Family>,
    /// Whether a check of a folder may pair the data that no entry lists.
    pub(crate) allows_pairing: bool,
}

/// What is wrong with a project's file.
#[derive(Clone, Debug)]
pub(crate) struct ProjectError {
    pub(crate) file: PathBuf,
    /// The line and the column, both from 1.
    pub(crate) place: Option<(usize, usize)>,
    pub(crate) message: String,
}

impl ProjectError {
    fn new(file: &Path, message: impl fmt::Display) -> ProjectError {
        ProjectError { file: file.to_owned(), place: None, message: message.to_string() }
    }
}

impl fmt::Display for ProjectError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        if let Some((line, column)) = self.place {
            write!(f, ":{line}:{column}")?;
        }
        write!(f, ": {}", self.message)
    }
}

impl Project {
    /// The project of a file or a folder: the nearest `mzty.toml` at or above it.
    /// `warn` is as for [`Project::read`].
    pub(crate) fn find(
        path: &Path,
        warn: impl FnOnce(String),
    ) -> Result<Option<Project>, ProjectError> {
        Project::manifest_for(path).map_or(Ok(None), |file| Project::read(&file, warn))
    }

    /// The nearest `mzty.toml` at or above `path`. It is relative if `path` is.
    pub(crate) fn manifest_for(path: &Path) -> Option<PathBuf> {
        let here = env::current_dir().unwrap_or_default();
        let start = normalised(&here.join(path));
        let root = start.ancestors().find(|folder| folder.join(MANIFEST).is_file())?;
        if path.is_absolute() {
            return Some(root.join(MANIFEST));
        }
        let mut way = PathBuf::new();
        for folder in here.ancestors() {
            if let Ok(rest) = root.strip_prefix(folder) {
                return Some(way.join(rest).join(MANIFEST));
            }
            way.push("..");
        }
        Some(root.join(MANIFEST))
    }

    /// Fills in what `settings`, which come from flags, leave open.
    ///
    /// # Errors
    /// Where the solver cannot be found. All else has been applied by then.
    pub(crate) fn apply(&self, settings: &mut Settings) -> Result<(), ProjectError> {
        settings.dialect = settings.dialect.or(self.dialect);
        settings.include_dirs.extend(self.include_dirs.iter().cloned());
        let allowed = self.allow.iter().map(|&code| code.to_owned());
        settings.allowed_codes.extend(allowed.filter(|code| !settings.warned_codes.contains(code)));
        settings.warned_codes.extend(self.warn.iter().cloned());
        if let Some(solver) = self.solver.as_ref().filter(|_| settings.solver_library.is_none()) {
            choose_solver(solver, settings)
                .map_err(|error| ProjectError::new(&self.root.join(MANIFEST), error))?;
        }
        Ok(())
    }

    /// Whether `exclude` lists the file, or a folder above it.
    pub(crate) fn excludes(&self, path: &Path) -> bool {
        if self.exclude.is_empty() {
            return false;
        }
        // A link is excluded by where it lies, and not by where it leads.
        let folder = canonical_folder(path);
        let file = folder.join(path.file_name().unwrap_or_default());
        let Ok(inner) = file.strip_prefix(&self.canonical_root) else { return false };
        // As in git, `!` cannot bring back what lies in an excluded folder.
        let mut parts = inner.ancestors().filter(|it| *it != Path::new(""));
        parts.any(|it| self.exclude.matched(it, it != inner).is_ignore())
    }
}
