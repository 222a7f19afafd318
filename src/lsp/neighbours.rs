//! Finds the files that belong with an open one: the model for some data, and the other users of
//! a declaration. Nothing records these ties, so they are told from names and places.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::instance::Instance;
use super::workspace::Workspace;
use crate::program::{Format, Program};
use crate::query::Referent;
use crate::source::{Files, canonical};
use crate::syntax::Fragment;

/// The models in one folder that are parsed to see whether they suit some data.
const MODELS_TRIED: usize = 16;
/// The entries of a folder, and of all below it, that are looked at in one search.
const ENTRIES_SEARCHED: usize = 50_000;

impl Workspace {
    /// The model that `data` is meant for: its namesake, or else the one that declares most of its
    /// names, in its folder or the one above. A `previous` answer stands while it is plausible,
    /// so that typing costs no search.
    pub(super) fn model_for(&self, data: &Path, previous: Option<PathBuf>) -> Option<PathBuf> {
        let names = self.parsed(data)?.assigned_names();
        let declares_some =
            |model: &Path| self.parsed(model).is_some_and(|model| model.fit(&names).declared > 0);
        let namesake = canonical(&data.with_extension("mzn"));
        let exists = namesake.is_file() || self.document_at(&namesake).is_some();
        // A JSON file may share its name with a model and hold something else, such as results.
        if exists && (Format::of(data) == Some(Format::Data) || declares_some(&namesake)) {
            return Some(namesake);
        }
        let is_plausible = |model: &PathBuf| {
            names.is_empty()
                || self
                    .parsed(model)
                    .is_some_and(|model| model.fit(&names).is_convincing(names.len()))
        };
        previous.filter(is_plausible).or_else(|| {
            let mut folders = data.ancestors().skip(1).take(2).filter(|_| !names.is_empty());
            folders.find_map(|folder| self.best_model(folder, data, &names))
        })
    }

    fn best_model(&self, folder: &Path, data: &Path, names: &FxHashSet<String>) -> Option<PathBuf> {
        let nearness = |model: &Path| {
            let (model_name, data_name) = (model.to_string_lossy(), data.to_string_lossy());
            let shared = model_name.bytes().zip(data_name.bytes()).take_while(|(a, b)| a == b);
            (self.document_at(model).is_some(), shared.count())
        };
        let files = self.request([]).files;
        let mut models = self.files_in(folder, Some(1));
        models.retain(|path| is_model(path));
        // Searching the text is far cheaper than parsing it, and a folder may hold a thousand.
        models.sort_by_cached_key(|model| {
            let text = text_of(&files, model);
            let found = names.iter().take(32).filter(|name| text.contains(*name)).count();
            Reverse((found, nearness(model)))
        });
        let ranked = models.into_iter().take(MODELS_TRIED).filter_map(|model| {
            let program = self.parsed(&model)?;
            let fit = Some(program.fit(names)).filter(|fit| fit.is_convincing(names.len()))?;
            // Of a file that declares the names and one that includes it, the second is the model.
            Some(((fit, program.includes.len(), nearness(&model)), model))
        });
        ranked.max().map(|(_, model)| model)
    }

    /// `origin`, and every other instance that may mention `referent`, open or on disk.
    /// A file that has only `new_name` in it counts too, since it may clash.
    pub(super) fn instances_sharing(
        &self,
        origin: &Rc<Instance>,
        referent: &Referent,
        new_name: Option<&str>,
    ) -> Vec<Rc<Instance>> {
        let mut instances = vec![origin.clone()];
        let Some(home) = referent.home.as_deref().map(canonical) else { return instances };
        let open = self.documents.iter().filter_map(|document| self.own_instance(document));
        let is_other = |instance: &&Rc<Instance>| !Rc::ptr_eq(instance, origin);
        instances
            .extend(open.filter(is_other).filter(|found| found.file(&home).is_some()).cloned());
        let (models, data): (Vec<_>, Vec<_>) = self
            .files_around(&home)
            .into_iter()
            .filter(|path| self.document_at(path).is_none())
            .partition(|path| is_model(path));
        instances.extend(self.includers(&home, &models));
        let words: Vec<&str> = [&*referent.name].into_iter().chain(new_name).collect();
        let with_data: Vec<_> = data
            .iter()
            .filter(|path| self.may_belong(path, &words, &instances))
            .filter_map(|path| self.instance([&*self.model_for(path, None)?, &**path]))
            .filter(|instance| instance.file(&home).is_some())
            .collect();
        instances.extend(with_data);
        instances
    }

    /// The models and data that may have to do with `home`.
    fn files_around(&self, home: &Path) -> BTreeSet<PathBuf> {
        let mut searches: Vec<_> =
            self.client.folders.iter().map(|root| (canonical(root), None)).collect();
        if !searches.iter().any(|(root, _)| home.starts_with(root)) {
            searches.extend(surroundings(home));
        }
        searches.iter().flat_map(|(folder, depth)| self.files_in(folder, *depth)).collect()
    }

    /// The instances of those `models` that are `home` or include it. An includer spells the name
    /// of what it includes, so the search climbs by names and checks few of them.
    fn includers(&self, home: &Path, models: &[PathBuf]) -> Vec<Rc<Instance>> {
        let files = Files::default();
        let mut untried: Vec<_> =
            models.iter().map(|path| (&**path, text_of(&files, path))).collect();
        let open = self.documents.iter().map(|document| &*document.path);
        let (mut pending, mut found): (Vec<&Path>, _) = (open.chain([home]).collect(), Vec::new());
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
        let is_near =
            |model: &Path| data.ancestors().skip(1).take(2).any(|up| model.parent() == Some(up));
        let mut near = instances.iter().filter(|instance| instance.paths().any(is_near)).peekable();
        let has_word = || {
            let text = text_of(&Files::default(), data);
            words.iter().any(|word| text.contains(word))
        };
        let Some(parsed) =
            (near.peek().is_some() && has_word()).then(|| self.parsed(data)).flatten()
        else {
            return false;
        };
        let (names, namesake) = (parsed.assigned_names(), data.with_extension("mzn"));
        near.any(|instance| {
            instance.file(&namesake).is_some()
                || instance.snapshot.program.fit(&names).declared * 2 >= names.len()
        })
    }

    fn parsed(&self, path: &Path) -> Option<Program> {
        Program::load(&self.request([path]), std::iter::empty::<(Fragment, &str)>()).ok()
    }

    /// The models and data down to `depth` below a canonical folder, open ones among them.
    fn files_in(&self, folder: &Path, depth: Option<usize>) -> Vec<PathBuf> {
        let walk = ignore::WalkBuilder::new(folder).require_git(false).max_depth(depth).build();
        let on_disk = walk
            .take(ENTRIES_SEARCHED)
            .flatten()
            .filter(|entry| entry.file_type().is_some_and(|kind| kind.is_file()))
            .map(ignore::DirEntry::into_path);
        let open = self.documents.iter().map(|document| document.path.clone());
        let mut paths: Vec<PathBuf> = on_disk
            .chain(open.filter(|path| path.parent() == Some(folder)))
            .filter(|path| {
                is_model(path) || matches!(Format::of(path), Some(Format::Data | Format::Json))
            })
            .collect();
        paths.sort();
        paths.dedup();
        paths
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

fn is_model(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mzn"))
}

fn text_of(files: &Files, path: &Path) -> String {
    files.read(path).ok().and_then(Result::ok).unwrap_or_default()
}
