//! Checks many files, each on its own and in parallel.

use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::check::Report;
use super::options::input;
use super::terminal::Failure;
use crate::program::{LoadError, Request};
use crate::query::Snapshot;
use crate::report::Format;
use crate::source::canonical;

struct Outcome {
    path: PathBuf,
    /// The files on disk that it includes, directly or not.
    includes: FxHashSet<PathBuf>,
    report: Report,
}

/// Checks the files that `paths` name or hold, each as the one model of `template`.
/// Gives one report, in the order of their paths, and the number of files.
pub(super) fn check(
    paths: &[PathBuf],
    template: &Request,
    format: Format,
    colour: bool,
) -> Result<(Report, usize), Failure> {
    let files = find_files(paths)?;
    // The bar draws itself only on a terminal.
    let progress = ProgressBar::new(files.len() as u64);
    let check_file = |path: &PathBuf| {
        let mut request = template.clone();
        request.inputs.insert(0, input(path)?);
        let snapshot = Snapshot::for_verdict(&request)?;
        let program = &snapshot.program;
        let includes = program
            .includes
            .iter()
            .filter_map(|&(_, file)| program.sources[file].path.as_deref().map(canonical))
            .collect();
        progress.inc(1);
        Ok(Outcome {
            path: canonical(path),
            includes,
            report: Report::new(&snapshot, format, colour),
        })
    };
    let pool = rayon::ThreadPoolBuilder::new()
        .stack_size(8 << 20)
        .build()
        .map_err(|error| Failure::Message(format!("cannot start threads: {error}")))?;
    let outcomes: Vec<Result<Outcome, Failure>> =
        pool.install(|| files.par_iter().map(check_file).collect());
    progress.finish_and_clear();
    Ok((merge(outcomes.into_iter().collect::<Result<_, _>>()?), files.len()))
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

/// Leaves out the files that are checked through an includer, and repeats of a diagnostic.
fn merge(outcomes: Vec<Outcome>) -> Report {
    let positions: FxHashMap<&PathBuf, usize> =
        outcomes.iter().enumerate().map(|(position, outcome)| (&outcome.path, position)).collect();
    let mut is_included = vec![false; outcomes.len()];
    for (includer, outcome) in outcomes.iter().enumerate() {
        for &included in outcome.includes.iter().filter_map(|path| positions.get(path)) {
            // Of files that include each other, the first stands for all.
            is_included[included] |=
                includer < included || !outcomes[included].includes.contains(&outcome.path);
        }
    }
    let (mut merged, mut seen, mut note) = (Report::default(), FxHashSet::default(), None);
    for (outcome, _) in
        outcomes.into_iter().zip(is_included).filter(|(_, is_included)| !is_included)
    {
        merged.unlisted_errors += outcome.report.unlisted_errors;
        for entry in outcome.report.entries {
            let (diagnostic, place) = (&entry.0, &entry.0.location);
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
