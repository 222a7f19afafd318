//! Pairs data with models where nothing records the tie, going by the names that it assigns.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::program::{Format, Input, LoadError, Program, Request};
use crate::query::DataFit;
use crate::source::canonical;
use crate::syntax::Fragment;

/// The files of `request`, read and parsed but not checked.
pub(super) fn parsed(request: Request) -> Result<Program, LoadError> {
    Program::load(&request.types_only(true), std::iter::empty::<(Fragment, &str)>())
}

/// A data file, with the names to which it gives values.
pub(crate) struct Data {
    pub(crate) path: PathBuf,
    names: FxHashSet<String>,
    /// Whether it is meant as data, and too broken to tell for which model.
    is_illegible: bool,
}

impl Data {
    pub(crate) fn read(path: &Path) -> Data {
        let inputs = vec![Input::File(path.to_owned())];
        let program = parsed(Request { inputs, ..Request::default() }).ok();
        let names = program.as_ref().map(Program::assigned_names).unwrap_or_default();
        let is_illegible = names.is_empty()
            && Format::of(path) == Some(Format::Data)
            && program.is_none_or(|program| program.findings.errors > 0);
        Data { path: path.to_owned(), names, is_illegible }
    }
}

/// A model that data may be meant for.
pub(crate) struct Candidate {
    pub(crate) path: PathBuf,
    canonical_path: PathBuf,
    includes: FxHashSet<PathBuf>,
    program: Program,
}

impl Candidate {
    /// The model at `path`, which `request` reads with any data that it always has.
    pub(crate) fn new(path: &Path, request: Request) -> Result<Candidate, LoadError> {
        let program = parsed(request)?;
        let included = program.includes.iter().map(|&(_, file)| &program.sources[file]);
        Ok(Candidate {
            path: path.to_owned(),
            canonical_path: canonical(path),
            includes: included.filter_map(|file| file.path.as_deref()).map(canonical).collect(),
            program,
        })
    }

    /// How well the model suits `data`, if it waits for at least half of what that assigns.
    pub(crate) fn fit(&self, data: &Data) -> Option<DataFit> {
        let fit = self.program.fit(&data.names);
        (data.is_illegible || fit.is_convincing(data.names.len())).then_some(fit)
    }

    /// Whether the two are one file, or one includes the other.
    pub(crate) fn overlaps(&self, other: &Candidate) -> bool {
        self.canonical_path == other.canonical_path
            || self.includes.contains(&other.canonical_path)
            || other.includes.contains(&self.canonical_path)
    }

    pub(crate) fn lies_beside(&self, other: &Candidate) -> bool {
        self.canonical_path.parent() == other.canonical_path.parent()
    }

    fn is_part_of(&self, other: &Candidate) -> bool {
        other.includes.contains(&self.canonical_path)
            && !self.includes.contains(&other.canonical_path)
    }
}

/// The positions of the models that suit `data` best. Of equals, a namesake wins.
pub(crate) fn owners(data: &Data, models: &[Candidate]) -> Vec<usize> {
    let ranks: Vec<_> = models
        .iter()
        .map(|model| Some((model.fit(data)?, model.path.file_stem() == data.path.file_stem())))
        .collect();
    let is_whole = |&at: &usize| {
        let mut others = models.iter().zip(&ranks);
        !others.any(|(other, rank)| rank.is_some() && models[at].is_part_of(other))
    };
    let mut owners: Vec<_> =
        (0..models.len()).filter(|&at| ranks[at].is_some()).filter(is_whole).collect();
    let best = owners.iter().filter_map(|&at| ranks[at]).max();
    owners.retain(|&at| ranks[at] == best);
    owners
}
