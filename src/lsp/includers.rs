//! Finds the model that includes a file, whether or not it is open.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::document::{Overlay, is_model};
use crate::program::folder_of_includes;
use crate::source::{Files, canonical};
use crate::syntax::lexemes;

/// The includes that each model on disk has, as they are written.
type Includes = BTreeMap<PathBuf, Vec<String>>;

/// What has been read of each folder, to some depth.
#[derive(Default)]
pub(super) struct Includers(RefCell<FxHashMap<(PathBuf, Option<usize>), Includes>>);

impl Includers {
    /// Takes note that the file at a canonical path was written, made or removed.
    pub(super) fn refresh(&mut self, path: &Path) {
        self.0.get_mut().retain(|(folder, _), models| match models.get_mut(path) {
            Some(includes) => {
                *includes = includes_of(path);
                true
            }
            None => !is_model(path) || !path.starts_with(folder),
        });
    }

    /// The outermost model that includes `file`; of several, the nearest. The search covers the
    /// one of `roots` that holds it, or else the folder above its own and that one's subfolders.
    pub(super) fn outermost(
        &self,
        overlay: &Overlay,
        roots: &[PathBuf],
        file: &Path,
    ) -> Option<PathBuf> {
        let root = roots.iter().map(|root| canonical(root)).find(|root| file.starts_with(root));
        let area = match root {
            Some(root) => (root, None),
            None => (file.ancestors().take(3).last()?.to_owned(), Some(2)),
        };
        let mut areas = self.0.borrow_mut();
        let models = areas.entry(area).or_insert_with_key(|(folder, depth)| {
            let models = overlay.files_in(folder, *depth).into_iter().filter(|path| is_model(path));
            models.map(|path| (path.clone(), includes_of(&path))).collect()
        });
        let nearness = |model: &Path| model.iter().zip(file).take_while(|(a, b)| a == b).count();
        let mut inner = vec![file];
        loop {
            let included = *inner.last()?;
            let includers = models.iter().filter(|(model, written)| {
                written.iter().any(|name| leads_to(overlay, model, name, included))
            });
            let outer = includers
                .map(|(model, _)| model.as_path())
                .filter(|model| !inner.contains(model))
                .min_by_key(|model| Reverse(nearness(model)));
            match outer {
                Some(outer) => inner.push(outer),
                None => return (included != file).then(|| included.to_owned()),
            }
        }
    }
}

/// Whether `include "name"` in `model` can mean `file`. A model that its project excludes is
/// nobody's includer.
fn leads_to(overlay: &Overlay, model: &Path, name: &str, file: &Path) -> bool {
    if Path::new(name).file_name() != file.file_name() {
        return false;
    }
    let scope = overlay.configuration.scope_of(model);
    let searched = scope.settings.include_dirs.iter().map(PathBuf::as_path);
    let beside = folder_of_includes(model);
    searched.chain([&*beside]).any(|folder| canonical(&folder.join(name)) == file)
        && !scope.project.as_ref().is_some_and(|project| project.excludes(model))
}

fn includes_of(model: &Path) -> Vec<String> {
    let text = Files::default().text_of(model);
    let Some(last) = text.rfind("include") else { return Vec::new() };
    let mut includes = Vec::new();
    let mut previous = 0..0;
    for (_, bytes) in lexemes(&text) {
        if text.get(previous) == Some("include") {
            includes.extend(text.get(bytes.clone()).map(|name| name.trim_matches('"').to_owned()));
        }
        if bytes.start > last {
            break;
        }
        previous = bytes;
    }
    includes
}
