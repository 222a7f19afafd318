//! Shares out data among models that the user has named, and so wants to see checked with it.

use std::path::PathBuf;

use rustc_hash::FxHashMap;

use super::{Candidate, Data};
use crate::program::{Input, Request};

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

/// The models that a folder holds beside its data, each parsed when it first matters.
pub(crate) struct Rivals {
    models: Vec<PathBuf>,
    by_folder: FxHashMap<PathBuf, Vec<Candidate>>,
}

impl Rivals {
    pub(crate) fn new(models: Vec<PathBuf>) -> Rivals {
        Rivals { models, by_folder: FxHashMap::default() }
    }

    /// Whether a model in the folder of `data`, or in the one above, has more right to it than
    /// `named`: it suits it better, or as well while `named` lies elsewhere.
    pub(crate) fn claim(&mut self, data: &Data, named: &Candidate, request: &Request) -> bool {
        let parse = |path: &PathBuf| {
            let inputs = vec![Input::File(path.clone())];
            Candidate::new(path, Request { inputs, ..request.clone() }).ok()
        };
        let is_apart = |rival: &&Candidate| {
            rival.canonical_path != named.canonical_path
                && !rival.includes.contains(&named.canonical_path)
                && !named.includes.contains(&rival.canonical_path)
        };
        let fit = named.fit(data);
        data.path.ancestors().skip(1).take(2).any(|folder| {
            let rivals = self.by_folder.entry(folder.to_owned()).or_insert_with(|| {
                self.models
                    .iter()
                    .filter(|it| it.parent() == Some(folder))
                    .filter_map(parse)
                    .collect()
            });
            rivals.iter().filter(is_apart).any(|rival| {
                let other = rival.fit(data);
                let lies_elsewhere = rival.canonical_path.parent() != named.canonical_path.parent();
                other > fit || other == fit && lies_elsewhere
            })
        })
    }
}
