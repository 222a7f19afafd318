//! Data that is split over files: which of them make one instance.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::{Candidate, Data};
use crate::project::Instance;

/// What the files of one instance may have in common: their folder, their name, its first
/// word, or its numbers.
const KEYS: [fn(&Path) -> String; 4] = [
    |file| file.with_file_name("").display().to_string(),
    |file| file.file_stem().unwrap_or_default().display().to_string(),
    first_word,
    |file| {
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        Vec::from_iter(name.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty()))
            .join(" ")
    },
];

/// Files that assign the same names are alternatives, and an instance has one of each kind. That
/// takes kinds that share no name, and between them assign all that `model` requires.
pub(super) fn instances(model: &Candidate, parts: &[&Data]) -> Option<Vec<Instance>> {
    let mut kinds: BTreeMap<&BTreeSet<String>, Vec<&PathBuf>> = BTreeMap::new();
    parts.iter().for_each(|it| kinds.entry(&it.names).or_default().push(&it.path));
    let mut names = BTreeSet::new();
    let are_disjoint = kinds.keys().copied().flatten().all(|name| names.insert(name));
    (are_disjoint && model.required().all(|it| names.contains(it))).then_some(())?;
    let (common, varying): (Vec<_>, Vec<_>) = kinds.into_values().partition(|it| it.len() == 1);
    let mut rows = match &varying[..] {
        [] => vec![Vec::new()],
        [sole] => sole.iter().map(|&it| vec![it]).collect(),
        _ => KEYS.iter().find_map(|&key| matched_by(key, &varying))?,
    };
    let common = common.concat();
    // `small_b` goes with `small_a`, and not with `large_a` too.
    for word in common.iter().map(|it| first_word(it)) {
        let has_word = |row: &Vec<&PathBuf>| row.iter().any(|it| first_word(it) == word);
        if rows.iter().any(has_word) {
            rows.retain(has_word);
        }
    }
    Some(rows.iter().map(|row| Instance::new(&model.path, &[&common[..], row].concat())).collect())
}

/// One file of each kind for each key, if that is how they are.
fn matched_by<'a>(
    key: fn(&Path) -> String,
    kinds: &[Vec<&'a PathBuf>],
) -> Option<Vec<Vec<&'a PathBuf>>> {
    let mut rows: BTreeMap<String, Vec<&PathBuf>> = BTreeMap::new();
    for (position, kind) in kinds.iter().enumerate() {
        for &file in kind {
            Some(rows.entry(key(file)).or_default()).filter(|it| it.len() == position)?.push(file);
        }
    }
    rows.values().all(|it| it.len() == kinds.len()).then(|| rows.into_values().collect())
}

fn first_word(file: &Path) -> String {
    let name = file.file_stem().unwrap_or_default().to_string_lossy();
    name.split(|it: char| !it.is_alphanumeric()).next().unwrap_or_default().to_owned()
}
