//! The project and the settings that hold for each file of a run.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use crate::cli::terminal::warn;
use crate::project::{Project, ProjectError};
use crate::settings::Settings;
use crate::source::canonical;

pub(super) struct Scope {
    pub(super) project: Option<Project>,
    /// The flags, over the project's settings.
    pub(super) settings: Settings,
}

impl Scope {
    pub(super) fn excludes(&self, file: &Path) -> bool {
        self.project.as_ref().is_some_and(|project| project.excludes(file))
    }
}

/// Looks in each folder once, and reads each `mzty.toml` once.
pub(super) struct Scopes {
    flags: Settings,
    by_folder: FxHashMap<PathBuf, Rc<Scope>>,
    by_manifest: IndexMap<Option<PathBuf>, Rc<Scope>>,
}

impl Scopes {
    pub(super) fn new(flags: Settings) -> Scopes {
        Scopes { flags, by_folder: FxHashMap::default(), by_manifest: IndexMap::new() }
    }

    pub(super) fn of_file(&mut self, file: &Path) -> Result<Rc<Scope>, ProjectError> {
        self.of_folder(file.parent().unwrap_or(file))
    }

    pub(super) fn of_folder(&mut self, folder: &Path) -> Result<Rc<Scope>, ProjectError> {
        if let Some(scope) = self.by_folder.get(folder) {
            return Ok(scope.clone());
        }
        let manifest = Project::manifest_for(folder);
        // Not the file's own path: a link to it from elsewhere is another project.
        let key = manifest.as_ref().map(|file| canonical(&file.with_file_name(".")));
        if !self.by_manifest.contains_key(&key) {
            let project = manifest.map_or(Ok(None), |file| Project::read(&file, warn))?;
            let mut settings = self.flags.clone();
            project.iter().try_for_each(|project| project.apply(&mut settings))?;
            self.by_manifest.insert(key.clone(), Rc::new(Scope { project, settings }));
        }
        let scope = self.by_manifest[&key].clone();
        self.by_folder.insert(folder.to_owned(), scope.clone());
        Ok(scope)
    }

    /// All that have been asked for so far.
    pub(super) fn met(&self) -> Vec<Rc<Scope>> {
        self.by_manifest.values().cloned().collect()
    }
}
