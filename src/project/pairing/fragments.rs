//! A fragment is a file that is meant to be named with another, which declares names that it uses.

use std::path::{Path, PathBuf};

use super::Candidate;
use crate::program::{Format, Input, Program, Request};
use crate::source::Files;

/// In a folder with more files, the models have nothing to do with each other.
const MOST_NEIGHBOURS: usize = 200;

/// The file beside the model of `program` that declares all of `names`, and could be named with it.
pub(crate) fn declaring_neighbour(program: &Program, names: &[&str]) -> Option<PathBuf> {
    let path = program.sources.iter().next()?.1.path.as_deref()?;
    let (own, folder) = (Candidate::of(path, program), path.with_file_name(""));
    let entries = Path::new(".")
        .join(&folder)
        .read_dir()
        .ok()?
        .flatten()
        .map(|it| folder.join(it.file_name()));
    let is_model = |it: &PathBuf| it.extension().is_some() && Format::of(it) == Some(Format::Model);
    let mut files = Vec::from_iter(entries.filter(is_model).take(MOST_NEIGHBOURS + 1));
    files.sort();
    let mentions_some = |file: &&PathBuf| {
        let text = if file.is_file() { Files::default().text_of(file) } else { String::new() };
        text.contains("include") || names.iter().all(|it| text.contains(it))
    };
    let others = files.iter().filter(|it| *it != path && files.len() <= MOST_NEIGHBOURS);
    others.filter(mentions_some).find_map(|file| {
        let (settings, inputs) = (program.settings.clone(), vec![Input::File(file.clone())]);
        let other =
            Candidate::new(file, Request { settings, inputs, ..Request::default() }).ok()?;
        let shares_files = other.includes.iter().any(|it| own.includes.contains(it));
        let fits = names.iter().all(|it| other.names.contains_key(*it))
            && !(own.has_solve_item && other.has_solve_item)
            && (shares_files
                || own.is_part_of(&other)
                || own.names.keys().all(|it| !other.names.contains_key(it)));
        fits.then_some(other.path)
    })
}
