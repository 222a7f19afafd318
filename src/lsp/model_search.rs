//! Finds the model for a data file. Nothing records that tie, so it is told from names and places.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::document::{Overlay, is_model, text_of};
use crate::program::Format;
use crate::source::canonical;

/// The models in one folder that are parsed to see whether they suit some data.
const MODELS_TRIED: usize = 16;

/// The model that `data` is meant for: its namesake, or else the one that declares most of its
/// names, in its folder or the one above. A `previous` answer stands while it is plausible,
/// so that typing costs no search.
pub(super) fn model_for(
    overlay: &Overlay,
    data: &Path,
    previous: Option<PathBuf>,
) -> Option<PathBuf> {
    let names = overlay.parsed(data)?.assigned_names();
    let declares_some =
        |model: &Path| overlay.parsed(model).is_some_and(|model| model.fit(&names).declared > 0);
    let namesake = canonical(&data.with_extension("mzn"));
    let exists = namesake.is_file() || overlay.document_at(&namesake).is_some();
    // A JSON file may share its name with a model and hold something else, such as results.
    if exists && (Format::of(data) == Some(Format::Data) || declares_some(&namesake)) {
        return Some(namesake);
    }
    let is_plausible = |model: &PathBuf| {
        names.is_empty()
            || overlay
                .parsed(model)
                .is_some_and(|model| model.fit(&names).is_convincing(names.len()))
    };
    previous.filter(is_plausible).or_else(|| {
        let mut folders = data.ancestors().skip(1).take(2).filter(|_| !names.is_empty());
        folders.find_map(|folder| best_model(overlay, folder, data, &names))
    })
}

fn best_model(
    overlay: &Overlay,
    folder: &Path,
    data: &Path,
    names: &FxHashSet<String>,
) -> Option<PathBuf> {
    let nearness = |model: &Path| {
        let model_name = model.to_string_lossy();
        let data_name = data.to_string_lossy();
        let shared = model_name.bytes().zip(data_name.bytes()).take_while(|(a, b)| a == b);
        (overlay.document_at(model).is_some(), shared.count())
    };
    let files = overlay.files();
    let mut models = overlay.files_in(folder, Some(1));
    models.retain(|path| is_model(path));
    // Searching the text is far cheaper than parsing it, and a folder may hold a thousand.
    models.sort_by_cached_key(|model| {
        let text = text_of(&files, model);
        let found = names.iter().take(32).filter(|name| text.contains(*name)).count();
        Reverse((found, nearness(model)))
    });
    let ranked = models.into_iter().take(MODELS_TRIED).filter_map(|model| {
        let program = overlay.parsed(&model)?;
        let fit = Some(program.fit(names)).filter(|fit| fit.is_convincing(names.len()))?;
        // A file that includes the declarations ranks above the file that holds them.
        Some(((fit, program.includes.len(), nearness(&model)), model))
    });
    ranked.max().map(|(_, model)| model)
}
