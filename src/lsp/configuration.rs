//! The settings for each file: the client's options over the flags, and both over its `mzty.toml`.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::library_cache;
use super::options::Options;
use crate::project::Project;
use crate::settings::Settings;
use crate::source::canonical;

pub(super) struct Configuration {
    flags: Settings,
    pub(super) options: Options,
    /// By folder, and by `mzty.toml`, so that an edit reads nothing.
    scopes: RefCell<FxHashMap<PathBuf, Rc<Scope>>>,
    /// What was wrong with each `mzty.toml` when it was last read. A fault is told once.
    faults: RefCell<FxHashMap<PathBuf, String>>,
    complaints: RefCell<Vec<String>>,
}

/// What holds for the files of one project, or for those of none.
pub(super) struct Scope {
    pub(super) project: Option<Project>,
    pub(super) settings: Settings,
}

impl Configuration {
    pub(super) fn new(flags: Settings) -> Configuration {
        Configuration {
            options: Options::from(flags.clone()),
            flags,
            scopes: RefCell::default(),
            faults: RefCell::default(),
            complaints: RefCell::default(),
        }
    }

    /// Puts `given` in place of the client's earlier options. Relative paths start at `root`.
    pub(super) fn set_options(&mut self, given: &Value, root: &Path) {
        self.options = Options::from(self.flags.clone());
        let wrong = self.options.apply(given, root).join("; ");
        if !wrong.is_empty() {
            let complaint = format!("mzty ignores its options where they are wrong: {wrong}");
            self.complaints.get_mut().push(complaint);
        }
        self.forget_projects();
    }

    pub(super) fn forget_projects(&mut self) {
        self.scopes.get_mut().clear();
    }

    /// What the user has yet to be told.
    pub(super) fn take_complaints(&self) -> Vec<String> {
        self.complaints.take()
    }

    pub(super) fn is_in_library(&self, file: &Path) -> bool {
        let installed = self.options.settings.stdlib_dir.iter().map(|root| root.join("std"));
        installed.chain(library_cache::folder()).any(|folder| file.starts_with(canonical(&folder)))
    }

    pub(super) fn scope_of(&self, file: &Path) -> Rc<Scope> {
        let folder = file.parent().unwrap_or(file);
        self.remembered(folder, || match Project::manifest_for(folder) {
            Some(manifest) => self.remembered(&manifest, || Rc::new(self.read(&manifest))),
            None => Rc::new(Scope { project: None, settings: self.options.settings.clone() }),
        })
    }

    fn remembered(&self, key: &Path, find: impl FnOnce() -> Rc<Scope>) -> Rc<Scope> {
        if let Some(scope) = self.scopes.borrow().get(key) {
            return scope.clone();
        }
        let scope = find();
        self.scopes.borrow_mut().insert(key.to_owned(), scope.clone());
        scope
    }

    fn read(&self, manifest: &Path) -> Scope {
        let mut settings = self.options.settings.clone();
        let mut refusal = None;
        let project = Project::read(manifest, |reason| refusal = Some(reason));
        let fault = match &project {
            Ok(None) => refusal,
            Ok(Some(project)) => project.apply(&mut settings).err().map(|error| error.to_string()),
            Err(error) => Some(format!("mzty ignores {error}")),
        };
        let mut faults = self.faults.borrow_mut();
        let earlier = faults.remove(manifest);
        if let Some(fault) = fault {
            if earlier.as_ref() != Some(&fault) {
                self.complaints.borrow_mut().push(fault.clone());
            }
            faults.insert(manifest.to_owned(), fault);
        }
        Scope { project: project.ok().flatten(), settings }
    }
}
