//! Finds the instances in a folder. A wrong pairing is a false error, so data in doubt is left out.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::Need;
use super::{Candidate, Data, split};
use crate::program::Request;
use crate::project::Instance;
use crate::query::Snapshot;
use crate::settings::limits;
use crate::source::{canonical, canonical_folder};

/// How the names of folders start that hold the data for the models in a folder beside them.
const DATA_FOLDERS: [&str; 8] =
    ["data", "dzn", "instance", "input", "example", "test", "bench", "problem"];
/// From any other folder, data must assign so many names to go with such a model.
const TELLING_NAMES: usize = 2;

/// The models of a folder and of all below it.
pub(crate) struct Folder {
    models: Vec<Candidate>,
    /// The positions of the models in each folder.
    by_folder: FxHashMap<PathBuf, Vec<usize>>,
    /// For each folder, those below it that hold models.
    subfolders: FxHashMap<PathBuf, Vec<PathBuf>>,
    included: FxHashSet<PathBuf>,
}

/// How sure it is that some data is for a model that waits for its names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    /// It assigns some of the names that are required, and no others.
    Partial,
    /// It would be complete, but for the spelling of a name.
    Misspelt,
    Complete,
}

impl Folder {
    pub(crate) fn new(models: Vec<Candidate>) -> Folder {
        let (mut by_folder, mut subfolders) = (FxHashMap::default(), FxHashMap::default());
        for (position, model) in models.iter().enumerate() {
            let folder = canonical_folder(&model.path);
            let own: &mut Vec<_> = by_folder.entry(folder.clone()).or_default();
            if let Some(outer) = folder.parent().filter(|_| own.is_empty()) {
                subfolders.entry(outer.to_owned()).or_insert_with(Vec::new).push(folder.clone());
            }
            own.push(position);
        }
        let included = models.iter().flat_map(|it| it.includes.iter().cloned()).collect();
        Folder { models, by_folder, subfolders, included }
    }

    /// Whether `data` is for some model at all, and neither a solver's output nor read by an
    /// `include`. A JSON file may hold anything.
    pub(crate) fn needs_a_model(&self, data: &Data) -> bool {
        (!data.is_json() || self.models.iter().any(|it| it.fit(data).is_some()))
            && !data.is_solver_output
            && !self.included.contains(&canonical(&data.path))
    }

    /// The instances that `data` makes beyond doubt. Where several models wait for the same data,
    /// those for which `have_no_errors` says so get it, if there are any.
    pub(crate) fn instances(
        &self,
        data: &[Data],
        have_no_errors: impl FnOnce(&[&Instance]) -> Vec<bool>,
    ) -> Vec<Instance> {
        let mut partial: IndexMap<usize, Vec<&Data>> = IndexMap::new();
        let mut instances = Vec::new();
        for data in data {
            let Some((quality, owners)) = self.owners(data) else { continue };
            for owner in owners {
                match quality {
                    Match::Partial => partial.entry(owner).or_default().push(data),
                    _ => instances.push(Instance::new(&self.models[owner].path, &[&data.path])),
                }
            }
        }
        let mut claims: FxHashMap<&PathBuf, usize> = FxHashMap::default();
        partial.values().flatten().for_each(|it| *claims.entry(&it.path).or_default() += 1);
        for (&owner, parts) in &partial {
            let model = &self.models[owner];
            instances.extend(split::instances(model, parts).unwrap_or_else(|| {
                let is_sure = |it: &&&Data| claims[&it.path] == 1 && lacks_little(model, it, parts);
                parts
                    .iter()
                    .filter(is_sure)
                    .map(|it| Instance::new(&model.path, &[&it.path]))
                    .collect()
            }));
        }
        without_misfits(instances, have_no_errors)
    }

    /// The one model that `data` goes with, or the first of several.
    pub(super) fn sole_owner(&self, data: &Data) -> Option<&Candidate> {
        let (_, owners) = self.owners(data).filter(|it| it.0 > Match::Partial)?;
        Some(&self.models[*owners.first()?])
    }

    /// The nearest models that match `data` best.
    fn owners(&self, data: &Data) -> Option<(Match, Vec<usize>)> {
        let namesake = data.path.with_extension("mzn");
        if namesake.is_file() {
            return self.namesake_as_owner(&canonical(&namesake), data);
        }
        let (own, mut best) = (canonical_folder(&data.path), None);
        let (mut has_met_models, mut is_data_folder) = (false, data.names.len() >= TELLING_NAMES);
        for folder in own.ancestors() {
            let beside = self.by_folder.get(folder).map_or(&[][..], Vec::as_slice);
            let mut found = self.best_of(beside.iter().copied(), data);
            // Data that lies among models is for none in a folder beside theirs.
            if found.is_none() && !has_met_models && (is_data_folder || folder == own) {
                let folders = self.subfolders.get(folder).into_iter().flatten();
                let mut each =
                    folders.filter_map(|it| self.best_of(self.by_folder[it].iter().copied(), data));
                found = match (each.next(), each.next()) {
                    (sole, None) => sole.filter(|_| is_data_folder || beside.is_empty()),
                    _ => return best,
                };
            }
            match found {
                Some((Match::Partial, _)) => best = best.or(found),
                // A nearer model that waits for these names leaves it in doubt.
                Some(_) => return if best.is_none() { found } else { best },
                None if beside.iter().any(|&it| self.models[it].fit(data).is_some()) => {
                    return best;
                }
                None => {}
            }
            has_met_models |= !beside.is_empty();
            let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            is_data_folder |= DATA_FOLDERS.iter().any(|it| name.starts_with(it));
        }
        best
    }

    /// Data that is named after a model is for that one or for none, whatever else it assigns.
    fn namesake_as_owner(&self, namesake: &Path, data: &Data) -> Option<(Match, Vec<usize>)> {
        let beside = self.by_folder.get(&canonical_folder(&data.path))?.iter().copied();
        let at = beside.clone().find(|&it| self.models[it].canonical_path == namesake)?;
        let model = &self.models[at];
        let whole = beside.filter(|&it| it == at || model.is_part_of(&self.models[it]));
        let has_strays = !data.is_json()
            && model.fit(data).is_some()
            && data.names.iter().all(|it| model.awaits(it) || !model.names.contains_key(it));
        self.best_of(whole, data).or(has_strays.then(|| (Match::Misspelt, vec![at])))
    }

    /// Those of `models` that match `data` best, and that its folder is named after.
    fn best_of(
        &self,
        models: impl Iterator<Item = usize>,
        data: &Data,
    ) -> Option<(Match, Vec<usize>)> {
        let matches =
            Vec::from_iter(models.filter_map(|at| Some((at, matched(&self.models[at], data)?))));
        let is_whole =
            |at: usize| !matches.iter().any(|it| self.models[at].is_part_of(&self.models[it.0]));
        let whole = matches.iter().filter(|it| is_whole(it.0));
        let ranked = Vec::from_iter(whole.map(|&(at, quality)| {
            let model = &self.models[at].path;
            let is_in_own_folder =
                data.path.parent().and_then(Path::file_name) == model.file_stem();
            // A whole instance is tried with each model first.
            let likeness = likeness(model, &data.path).filter(|_| quality == Match::Partial);
            ((quality, is_in_own_folder, likeness), at)
        }));
        let best = ranked.iter().map(|it| it.0).max()?;
        Some((best.0, ranked.iter().filter(|it| it.0 == best).map(|it| it.1).collect()))
    }
}

/// Greatest for a namesake, and then for the longest name with which that of the data starts.
fn likeness(model: &Path, data: &Path) -> Option<Reverse<usize>> {
    let [model, data] =
        [model, data].map(|it| it.file_stem().unwrap_or_default().to_string_lossy().to_lowercase());
    let rest = data.strip_prefix(&model)?;
    let is_numbered = model.ends_with(char::is_numeric);
    let goes_on = |next: char| next.is_alphabetic() || is_numbered && next.is_numeric();
    (!rest.starts_with(goes_on)).then_some(Reverse(rest.len()))
}

fn matched(model: &Candidate, data: &Data) -> Option<Match> {
    let (awaited, stray): (Vec<_>, Vec<_>) = data.names.iter().partition(|it| model.awaits(it));
    let is_decision = |name: &&String| model.names[*name] == Need::Decision;
    if data.is_json() && awaited.iter().any(is_decision) {
        return None;
    }
    if awaited.is_empty() || stray.iter().any(|it| model.names.contains_key(*it)) {
        return None;
    }
    let missing = Vec::from_iter(model.required().filter(|it| !data.names.contains(*it)));
    let is_misspelt = |name: &&String| {
        let is_close = |it: &&String| {
            strsim::osa_distance(&it.to_lowercase(), &name.to_lowercase()) <= it.len() / 4
        };
        missing.iter().any(is_close)
    };
    match (&stray[..], &missing[..]) {
        ([], []) => Some(Match::Complete),
        // Only decisions are assigned, as in a solution.
        _ if awaited.iter().all(is_decision) => None,
        // A record of results or of settings may have the name of a parameter too.
        (_, []) => (data.is_json() && awaited.len() > stray.len()).then_some(Match::Complete),
        ([], _) => Some(Match::Partial),
        _ => (stray.len() == missing.len()
            && stray.len() <= awaited.len()
            && stray.iter().all(is_misspelt))
        .then_some(Match::Misspelt),
    }
}

/// Whether `data` assigns most of what `model` requires, and every enum, whose members it may name;
/// and none of the other `parts` has the rest.
fn lacks_little(model: &Candidate, data: &Data, parts: &[&Data]) -> bool {
    let missing = Vec::from_iter(model.required().filter(|it| !data.names.contains(*it)));
    let is_rest = |part: &&Data| part.names.is_disjoint(&data.names);
    missing.len() < data.names.len()
        && missing.iter().all(|it| model.names[*it] != Need::Members)
        && !parts.iter().any(is_rest)
}

/// Of the models that take the same data, keeps those without errors if there are any; and of
/// those, the ones that the data is named after.
fn without_misfits(
    mut instances: Vec<Instance>,
    have_no_errors: impl FnOnce(&[&Instance]) -> Vec<bool>,
) -> Vec<Instance> {
    let mut takers: FxHashMap<&Option<PathBuf>, usize> = FxHashMap::default();
    instances.iter().for_each(|it| *takers.entry(&it.data).or_default() += 1);
    let shared = Vec::from_iter(instances.iter().filter(|it| takers[&it.data] > 1));
    let verdicts = Vec::from_iter(shared.iter().zip(have_no_errors(&shared)));
    let suited: FxHashSet<_> = verdicts.iter().filter(|it| it.1).map(|it| &it.0.data).collect();
    let misfits = verdicts.iter().filter(|it| !it.1 && suited.contains(&it.0.data));
    let misfits: FxHashSet<Instance> = misfits.map(|it| Instance::clone(it.0)).collect();
    instances.retain(|it| !misfits.contains(it));
    let rank = |it: &Instance| likeness(&it.model, it.data.as_ref()?);
    let mut best = FxHashMap::default();
    for instance in &instances {
        let highest = best.entry(instance.data.clone()).or_insert(None);
        *highest = rank(instance).max(*highest);
    }
    instances.retain(|it| rank(it) == best[&it.data]);
    instances
}

impl Folder {
    /// Whether a quick check of `request` finds no error.
    pub(crate) fn has_no_errors(mut request: Request) -> bool {
        request.settings.budget = Some(request.settings.budget().min(limits::TRIAL_BUDGET));
        Snapshot::with_repairs(&request, 0).is_ok_and(|it| it.checked.findings.errors == 0)
    }
}
