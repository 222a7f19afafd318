//! Checks many files, each on its own and in parallel.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::ProgressBar;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::listing::{Listing, Style};
use super::merge::merge;
use super::plan::Job;
use super::terminal::Failure;
use crate::program::{self, Input};
use crate::query::Snapshot;
use crate::source::canonical;

/// The files on disk that one instance is made of, by canonical path.
pub(super) struct Reach {
    /// The first that was named. `None` where data comes with it, for which no includer can stand.
    root: Option<PathBuf>,
    /// Those that it includes, directly or not.
    includes: FxHashSet<PathBuf>,
}

impl Reach {
    pub(super) fn new(snapshot: &Snapshot) -> Reach {
        let program = &snapshot.program;
        let path = |file| program.sources[file].path.as_deref().map(canonical);
        let first = program.sources.iter().next().map(|(file, _)| file);
        let is_added = |&file: &_| Some(file) != first && program.sources[file].path.is_some();
        Reach {
            root: first.filter(|_| !program.data_files.iter().any(is_added)).and_then(path),
            includes: program.includes.iter().filter_map(|&(_, file)| path(file)).collect(),
        }
    }
}

/// Does `jobs`, and gives one listing in their order.
pub(super) fn check(jobs: &[Job], style: Style) -> Result<Listing, Failure> {
    let coverage = Coverage::new(jobs);
    let check_one = |position: usize| -> Result<_, Failure> {
        if let Some(reach) = coverage.covered(position) {
            return Ok((reach, Listing::default()));
        }
        let mut snapshot = Snapshot::new(&jobs[position].request)?;
        if let Some(model) = &jobs[position].checked {
            snapshot.hold_to_model(&Snapshot::of_types(model)?);
        }
        let reach = Reach::new(&snapshot);
        coverage.record(position, &reach, &snapshot);
        Ok((reach, Listing::new(&snapshot, style)))
    };
    // In a scattered order, few files of a chain are checked before one that includes them.
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.sort_by_key(|position| position.reverse_bits());
    let mut outcomes = in_parallel(&order, |&position| Ok((position, check_one(position))))?;
    outcomes.sort_by_key(|&(position, _)| position);
    let outcomes: Vec<_> = outcomes.into_iter().map(|it| it.1).collect::<Result<_, _>>()?;
    let is_included = included(&outcomes.iter().map(|outcome| &outcome.0).collect::<Vec<_>>());
    let listings = jobs.iter().zip(outcomes.into_iter().map(|outcome| outcome.1));
    merge(listings.zip(is_included).filter(|it| !it.1).map(|it| it.0).collect(), style)
}

/// The instances that need no check, since one that is already checked includes their file.
/// Their findings would be dropped, so the listing is the same whichever are found in time.
struct Coverage {
    /// For each instance, the canonical path of its file.
    roots: Vec<Option<PathBuf>>,
    /// The instances that an includer can stand for, by that path.
    positions: FxHashMap<PathBuf, usize>,
    is_covered: Vec<AtomicBool>,
}

impl Coverage {
    fn new(jobs: &[Job]) -> Coverage {
        fn path(job: &Job) -> Option<&Path> {
            let is_file = |input: &Input| matches!(input, Input::File(_));
            match &job.request.inputs[..] {
                [Input::File(path), rest @ ..] if !rest.iter().any(is_file) => Some(path),
                _ => None,
            }
        }
        let roots: Vec<_> = jobs.iter().map(|job| path(job).map(canonical)).collect();
        let mut positions: FxHashMap<PathBuf, usize> =
            roots.iter().enumerate().filter_map(|(at, root)| Some((root.clone()?, at))).collect();
        positions.retain(|_, &mut at| path(&jobs[at]).is_some_and(is_plain_model));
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
    if jobs.len() < 2 {
        return jobs.iter().map(work).collect();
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
