//! Checks many files, each on its own and in parallel.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::ProgressBar;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::listing::Listing;
use super::options::input;
use super::terminal::Failure;
use crate::program::{self, Input, LoadError, Request};
use crate::query::Snapshot;
use crate::report::Format;
use crate::source::canonical;

/// The files on disk that one instance is made of, by canonical path.
pub(super) struct Reach {
    /// The first that was named.
    root: Option<PathBuf>,
    /// Those that it includes, directly or not.
    includes: FxHashSet<PathBuf>,
}

impl Reach {
    pub(super) fn new(snapshot: &Snapshot) -> Reach {
        let program = &snapshot.program;
        let path = |file| program.sources[file].path.as_deref().map(canonical);
        Reach {
            root: program.sources.iter().next().and_then(|(file, _)| path(file)),
            includes: program.includes.iter().filter_map(|&(_, file)| path(file)).collect(),
        }
    }
}

/// For each file that `paths` name or hold, in order, `template` with that as its one model.
pub(super) fn instances(paths: &[PathBuf], template: &Request) -> Result<Vec<Request>, Failure> {
    let instance = |path: &PathBuf| {
        let mut request = template.clone();
        request.inputs.insert(0, input(path)?);
        Ok(request)
    };
    find_files(paths)?.iter().map(instance).collect()
}

/// Checks `instances`, and gives one listing in their order.
pub(super) fn check(
    instances: &[Request],
    format: Format,
    colour: bool,
) -> Result<Listing, Failure> {
    let coverage = Coverage::new(instances);
    let check_one = |position: usize| -> Result<_, Failure> {
        if let Some(reach) = coverage.covered(position) {
            return Ok((reach, Listing::default()));
        }
        let snapshot = Snapshot::new(&instances[position])?;
        let reach = Reach::new(&snapshot);
        coverage.record(position, &reach, &snapshot);
        Ok((reach, Listing::new(&snapshot, format, colour)))
    };
    // In a scattered order, few files of a chain are checked before one that includes them.
    let mut order: Vec<usize> = (0..instances.len()).collect();
    order.sort_by_key(|position| position.reverse_bits());
    let mut outcomes = in_parallel(&order, |&position| Ok((position, check_one(position))))?;
    outcomes.sort_by_key(|&(position, _)| position);
    let outcomes: Result<_, _> = outcomes.into_iter().map(|(_, outcome)| outcome).collect();
    Ok(merge(outcomes?))
}

/// The instances that need no check, since one that is already checked includes their file.
/// [`merge`] would drop their findings, so the listing is the same whichever are found in time.
struct Coverage {
    /// For each instance, the canonical path of its file.
    roots: Vec<Option<PathBuf>>,
    /// The instances that an includer can stand for, by that path.
    positions: FxHashMap<PathBuf, usize>,
    is_covered: Vec<AtomicBool>,
}

impl Coverage {
    fn new(instances: &[Request]) -> Coverage {
        fn path(request: &Request) -> Option<&Path> {
            match request.inputs.first()? {
                Input::File(path) => Some(path),
                _ => None,
            }
        }
        let roots: Vec<_> = instances.iter().map(|request| path(request).map(canonical)).collect();
        let mut positions: FxHashMap<PathBuf, usize> =
            roots.iter().enumerate().filter_map(|(at, root)| Some((root.clone()?, at))).collect();
        positions.retain(|_, &mut at| path(&instances[at]).is_some_and(is_plain_model));
        Coverage {
            positions,
            is_covered: roots.iter().map(|_| AtomicBool::new(false)).collect(),
            roots,
        }
    }

    /// What stands for the reach of the instance at `position`, if it needs no check.
    fn covered(&self, position: usize) -> Option<Reach> {
        let is_covered = self.is_covered[position].load(Ordering::Relaxed);
        is_covered
            .then(|| Reach { root: self.roots[position].clone(), includes: FxHashSet::default() })
    }

    /// Notes what the instance at `includer` has turned out to include.
    fn record(&self, includer: usize, reach: &Reach, snapshot: &Snapshot) {
        let sources = &snapshot.program.sources;
        let mut paths = sources.iter().filter_map(|(_, source)| source.path.as_deref());
        if reach.includes.is_empty() || !paths.all(is_plain_model) {
            return;
        }
        let is_in_cycle = reach.root.as_ref().is_some_and(|root| reach.includes.contains(root));
        for &included in reach.includes.iter().filter_map(|path| self.positions.get(path)) {
            // An earlier file of the same cycle stands for this one, so it must be checked.
            if includer < included || !is_in_cycle {
                self.is_covered[included].store(true, Ordering::Relaxed);
            }
        }
    }
}

/// A link is not plain: its includes are looked for beside it, so they depend on the way to it.
fn is_plain_model(path: &Path) -> bool {
    program::Format::of(path) == Some(program::Format::Model) && !path.is_symlink()
}

/// Does `work` for each of `jobs` on all cores. A failure is that of the first job to have one.
pub(super) fn in_parallel<J: Sync, T: Send>(
    jobs: &[J],
    work: impl Fn(&J) -> Result<T, Failure> + Sync,
) -> Result<Vec<T>, Failure> {
    if let [job] = jobs {
        return Ok(vec![work(job)?]);
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .stack_size(8 << 20)
        .build()
        .map_err(|error| Failure::Message(format!("cannot start threads: {error}")))?;
    // The bar draws itself only on a terminal.
    let progress = ProgressBar::new(jobs.len() as u64);
    let outcomes: Vec<_> =
        pool.install(|| jobs.par_iter().map(&work).inspect(|_| progress.inc(1)).collect());
    progress.finish_and_clear();
    outcomes.into_iter().collect()
}

fn find_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        for entry in ignore::WalkBuilder::new(path).require_git(false).build() {
            let found = entry
                .map_err(|error| LoadError::Read(path.clone(), std::io::Error::other(error)))?
                .into_path();
            if found.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mzn"))
                && found.is_file()
            {
                files.push(found.strip_prefix(".").map_or_else(|_| found.clone(), Path::to_owned));
            }
        }
    }
    files.sort();
    files.dedup();
    Ok(files)
}

/// For each instance, whether another one includes its file, and so stands for it.
pub(super) fn included(instances: &[&Reach]) -> Vec<bool> {
    let positions: FxHashMap<&PathBuf, usize> = instances
        .iter()
        .enumerate()
        .filter_map(|(position, reach)| Some((reach.root.as_ref()?, position)))
        .collect();
    let mut is_included = vec![false; instances.len()];
    for (includer, reach) in instances.iter().enumerate() {
        for &included in reach.includes.iter().filter_map(|path| positions.get(path)) {
            let is_mutual =
                reach.root.as_ref().is_some_and(|root| instances[included].includes.contains(root));
            // Of files that include each other, the first stands for all.
            is_included[included] |= includer < included || !is_mutual;
        }
    }
    is_included
}

/// Leaves out the files that are checked through an includer, and repeats of a diagnostic.
fn merge(outcomes: Vec<(Reach, Listing)>) -> Listing {
    let is_included = included(&outcomes.iter().map(|outcome| &outcome.0).collect::<Vec<_>>());
    let mut merged = Listing::default();
    let mut seen = FxHashSet::default();
    let mut note = None;
    for ((_, listing), _) in
        outcomes.into_iter().zip(is_included).filter(|(_, is_included)| !is_included)
    {
        merged.unlisted_errors += listing.unlisted_errors;
        for entry in listing.entries {
            let diagnostic = &entry.0;
            let place = &entry.0.location;
            if diagnostic.code == "relies-on-extension" {
                note.get_or_insert(entry);
            } else if seen.insert((
                canonical(Path::new(&place.file)),
                place.line,
                place.column,
                diagnostic.message.clone(),
            )) {
                merged.entries.push(entry);
            }
        }
    }
    merged.entries.extend(note);
    merged
}
