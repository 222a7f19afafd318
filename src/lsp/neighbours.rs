//! Finds the other instances that may use a declaration, for references and renaming.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::document::{is_model, walk};
use super::instance::Instance;
use super::workspace::Workspace;
use crate::project::{could_be_for, model_for};
use crate::query::{RecordField, Referent};
use crate::source::{Files, canonical};

/// What a search has not reached.
pub(super) enum Gap {
    /// A model that git ignores, or whose includes are not all found.
    Includer(PathBuf),
    TooManyFiles(PathBuf),
}

impl Workspace {
    /// `origin`, and every other instance that may mention `referent`, open or on disk.
    /// A file that has only `new_name` in it counts too, since it may clash.
    pub(super) fn instances_sharing(
        &self,
        origin: &Rc<Instance>,
        referent: &Referent,
        new_name: Option<&str>,
    ) -> Vec<Rc<Instance>> {
        let Some(home) = &referent.home else { return vec![origin.clone()] };
        let words: Vec<&str> = [&*referent.name].into_iter().chain(new_name).collect();
        self.instances_holding(origin, &canonical(home), &words)
    }

    /// `origin`, and every instance that shares with one of these a model that names `field`.
    /// Each may tie more records to the field, and so bring in more files.
    pub(super) fn instances_with_field(
        &self,
        origin: &Rc<Instance>,
        field: &mut RecordField,
    ) -> Vec<Rc<Instance>> {
        let mut instances = vec![origin.clone()];
        let mut searched = BTreeSet::new();
        loop {
            while instances.iter().any(|instance| instance.snapshot.widen(field)) {}
            let mut homes = Vec::new();
            for instance in &instances {
                let sites = instance.snapshot.field_sites(field);
                let files: BTreeSet<_> = sites.iter().map(|site| site.span.file).collect();
                let models = instance.models().filter(|(_, file)| files.contains(file));
                homes.extend(models.map(|(path, _)| (path.to_owned(), instance.clone())));
            }
            homes.retain(|(home, _)| searched.insert(home.clone()));
            if homes.is_empty() {
                return instances;
            }
            for (home, holder) in homes {
                for found in self.instances_holding(&holder, &home, &[&field.name]) {
                    if instances.iter().all(|known| known.inputs != found.inputs) {
                        instances.push(found);
                    }
                }
            }
        }
    }

    /// `origin`, and the other instances of the model `home`. Closed data must have one of `words`.
    fn instances_holding(
        &self,
        origin: &Rc<Instance>,
        home: &Path,
        words: &[&str],
    ) -> Vec<Rc<Instance>> {
        let mut instances = vec![origin.clone()];
        let open = self.documents.iter().filter_map(|document| self.own_instance(document));
        let is_other = |instance: &&Rc<Instance>| !Rc::ptr_eq(instance, origin);
        instances.extend(open.filter(is_other).filter(|found| found.file(home).is_some()).cloned());
        let (models, data): (Vec<_>, Vec<_>) = self
            .files_around(home)
            .into_iter()
            .filter(|path| self.document_at(path).is_none())
            .partition(|path| is_model(path));
        instances.extend(self.including(home, &models));
        let models: BTreeSet<_> = instances.iter().map(|it| it.inputs[0].clone()).collect();
        let known: BTreeSet<_> = models.iter().flat_map(|it| self.known_instances(it)).collect();
        let files = self.overlay().files();
        let has_word = |path: &PathBuf| {
            let text = files.text_of(path);
            words.iter().any(|word| text.contains(word))
        };
        let wanted = known
            .iter()
            .filter(|inputs| models.contains(&inputs[0]) && inputs[1..].iter().any(has_word));
        instances.extend(wanted.filter_map(|it| self.instance(it.iter().map(PathBuf::as_path))));
        let claimed: BTreeSet<&PathBuf> = known.iter().flatten().collect();
        let with_data: Vec<_> = data
            .iter()
            .filter(|path| !claimed.contains(path))
            .filter(|path| self.may_belong(path, words, &instances))
            .filter_map(|path| self.instance([&*model_for(&self.overlay(), path, None)?, &**path]))
            .filter(|instance| instance.file(home).is_some())
            .collect();
        instances.extend(with_data);
        instances
    }

    /// The models and data that may have to do with `home`.
    fn files_around(&self, home: &Path) -> BTreeSet<PathBuf> {
        let searches = self.searches_around(home);
        searches
            .iter()
            .flat_map(|(folder, depth)| self.overlay().files_in(folder, *depth))
            .collect()
    }

    fn searches_around(&self, home: &Path) -> Vec<(PathBuf, Option<usize>)> {
        let mut searches: Vec<_> =
            self.client.folders.iter().map(|root| (canonical(root), None)).collect();
        if !searches.iter().any(|(root, _)| home.starts_with(root)) {
            searches.extend(surroundings(home));
        }
        searches
    }

    /// Why a rename of `name` in `instances` could leave an includer of one of their files behind.
    pub(super) fn gap_in_search(
        &self,
        instances: &[Rc<Instance>],
        edited: &BTreeSet<&Path>,
        name: &str,
    ) -> Option<Gap> {
        let home = edited.iter().find(|it| is_model(it) && it.is_file())?;
        let reached: BTreeSet<&Path> = instances.iter().flat_map(|it| it.paths()).collect();
        let overlay = self.overlay();
        let (files, includers) = (overlay.files(), instances.iter().flat_map(|it| it.models()));
        let includable: BTreeSet<&Path> = includers.map(|it| it.0).collect();
        let is_missed = |model: &PathBuf| {
            let text = if is_model(model) && !reached.contains(&**model) {
                files.text_of(model)
            } else {
                String::new()
            };
            let names = |it: &&Path| {
                text.contains(&format!("{}\"", it.file_name().unwrap_or_default().display()))
            };
            // One whose includes are not all found may get them from `-I`.
            text.contains(name)
                && includable.iter().any(names)
                && self.typed_instance(model).is_none_or(|it| {
                    it.snapshot.program.is_partial
                        || edited.iter().any(|file| is_model(file) && it.file(file).is_some())
                })
        };
        self.searches_around(home).into_iter().find_map(|(folder, depth)| {
            let is_in_workspace = self.client.folders.iter().any(|it| canonical(it) == folder);
            let (mut found, is_complete) = walk(&folder, depth, true);
            if is_in_workspace && !is_complete {
                return Some(Gap::TooManyFiles(folder));
            }
            found.extend(walk(&folder, depth, false).0);
            found.into_iter().find(is_missed).map(Gap::Includer)
        })
    }

    /// The instances of those `models` that are `home` or include it. An includer spells the name
    /// of what it includes, so the search climbs by names and checks few of them.
    fn including(&self, home: &Path, models: &[PathBuf]) -> Vec<Rc<Instance>> {
        let files = Files::default();
        let mut untried: Vec<_> =
            models.iter().map(|path| (&**path, files.text_of(path))).collect();
        let open = self.documents.iter().map(|document| &*document.path);
        let mut pending: Vec<&Path> = open.chain([home]).collect();
        let mut found = Vec::new();
        while let Some(included) = pending.pop() {
            let ending = format!("{}\"", included.file_name().unwrap_or_default().display());
            for (path, _) in
                untried.extract_if(.., |(path, text)| *path == home || text.contains(&ending))
            {
                if let Some(instance) = self.instance([path]).filter(|its| its.file(home).is_some())
                {
                    pending.push(path);
                    found.push(instance);
                }
            }
        }
        found
    }

    /// A quick test of whether `data` has one of `words` and could be for one of `instances`.
    fn may_belong(&self, data: &Path, words: &[&str], instances: &[Rc<Instance>]) -> bool {
        let is_near = |model: &Path| could_be_for(data, model);
        instances.iter().any(|instance| instance.paths().any(is_near)) && {
            let text = Files::default().text_of(data);
            words.iter().any(|word| text.contains(word))
        }
    }
}

/// The folders to search, each to some depth, for a file that is in no folder of the workspace:
/// its own and its repository, or else what lies in and just below each folder above it.
fn surroundings(file: &Path) -> Vec<(PathBuf, Option<usize>)> {
    let above = || file.ancestors().skip(2).filter(|folder| folder.parent().is_some());
    let mut searches = vec![(file.with_file_name(""), None)];
    match file.ancestors().find(|folder| folder.join(".git").exists()) {
        Some(repository) => searches.push((repository.to_owned(), None)),
        None => searches.extend(above().map(|folder| (folder.to_owned(), Some(2)))),
    }
    searches
}
