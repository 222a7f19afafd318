//! Finds the model for one data file. It is being written, so it may lack names or have wrong ones.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use super::{Candidate, Data, Folder};
use crate::program::Request;
use crate::source::canonical;

/// The models in one search that are parsed to see whether they suit some data.
const MODELS_TRIED: usize = 16;

/// The files as an editor has them, with its unsaved texts.
pub(crate) trait Editor {
    fn request_for(&self, file: &Path) -> Request;
    /// Down to `depth` below `folder`.
    fn models_in(&self, folder: &Path, depth: usize) -> Vec<PathBuf>;
    fn is_open(&self, file: &Path) -> bool;
}

/// The model that the data at `path` is meant for: its namesake; or else the one that declares most
/// of its names, in its folder or the one above; or else the one that a check of the folder above
/// would take. A `previous` answer stands while it is plausible, so that typing costs no search.
pub(crate) fn model_for(
    editor: &impl Editor,
    path: &Path,
    previous: Option<PathBuf>,
) -> Option<PathBuf> {
    let data = Data::read_by(path, editor.request_for(path));
    let namesake = canonical(&path.with_extension("mzn"));
    let declares_some =
        || candidate(editor, &namesake).is_some_and(|it| it.overlap(&data).declared > 0);
    // A JSON file may share its name with a model and hold something else, such as results.
    if (namesake.is_file() || editor.is_open(&namesake)) && (!data.is_json() || declares_some()) {
        return Some(namesake);
    }
    if data.names.is_empty() {
        return previous;
    }
    let is_plausible =
        |model: &PathBuf| candidate(editor, model).is_some_and(|it| it.fit(&data).is_some());
    let best_in = |folder: &Path| {
        let ranked = likely_models(editor, folder, 1, &data).into_iter().filter_map(|model| {
            // A file that includes the declarations ranks above the file that holds them.
            let rank =
                (model.fit(&data)?, model.includes.len(), nearness(editor, &model.path, path));
            Some((rank, model.path))
        });
        ranked.max().map(|(_, model)| model)
    };
    let in_sibling = || {
        let models = likely_models(editor, path.ancestors().nth(2)?, 2, &data);
        Folder::new(models).sole_owner(&data).map(|it| it.path.clone())
    };
    let nearest = || path.ancestors().skip(1).take(2).find_map(best_in);
    previous.filter(is_plausible).or_else(nearest).or_else(in_sibling)
}

/// A quick test of whether [`model_for`] could give `model`, or one that includes it, for `data`.
pub(crate) fn could_be_for(data: &Path, model: &Path) -> bool {
    let above = data.ancestors().nth(2);
    model.parent() == data.parent() || model.ancestors().skip(1).take(2).any(|it| Some(it) == above)
}

fn candidate(editor: &impl Editor, model: &Path) -> Option<Candidate> {
    Candidate::new(model, editor.request_for(model)).ok()
}

/// Searching the text is far cheaper than parsing it, and a folder may hold a thousand models.
fn likely_models(editor: &impl Editor, folder: &Path, depth: usize, data: &Data) -> Vec<Candidate> {
    let (files, mut models) =
        (editor.request_for(&data.path).files, editor.models_in(folder, depth));
    models.sort_by_cached_key(|model| {
        let text = files.text_of(model);
        let found = data.names.iter().take(32).filter(|name| text.contains(*name)).count();
        Reverse((found, nearness(editor, model, &data.path)))
    });
    models.iter().take(MODELS_TRIED).filter_map(|it| candidate(editor, it)).collect()
}

fn nearness(editor: &impl Editor, model: &Path, data: &Path) -> (bool, usize) {
    let [model_name, data_name] = [model, data].map(|it| it.as_os_str().as_encoded_bytes());
    (editor.is_open(model), model_name.iter().zip(data_name).take_while(|(a, b)| a == b).count())
}
