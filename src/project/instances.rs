//! The instances that `[[instances]]` lists.

use std::path::{Component, Path, PathBuf};

use globset::{GlobBuilder, GlobMatcher};
use indexmap::IndexSet;

use super::pairing::parsed;
use super::{MANIFEST, Project, ProjectError};
use crate::program::{Format, Input, Request};
use crate::source::{canonical, normalised};

/// A model with one set of data.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Instance {
    pub(crate) model: PathBuf,
    /// The data that all the instances of the entry share.
    pub(crate) common: Vec<PathBuf>,
    /// `None` if the entry has no `data`, or nothing matches that.
    pub(crate) data: Option<PathBuf>,
}

impl Instance {
    /// The last of `data` tells it from the other instances of `model`.
    pub(super) fn new(model: &Path, data: &[&PathBuf]) -> Instance {
        let mut common = Vec::from_iter(data.iter().copied().cloned());
        Instance { model: model.to_owned(), data: common.pop(), common }
    }

    /// The model first, and then its data.
    pub(crate) fn files(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.model].into_iter().chain(&self.common).chain(&self.data)
    }
}

/// One entry of `[[instances]]`.
#[derive(Debug)]
pub(super) struct Family {
    pub(super) model: PathBuf,
    pub(super) common: Vec<Pattern>,
    pub(super) data: Vec<Pattern>,
}

/// A file, a folder of data, or a glob.
#[derive(Debug)]
pub(super) struct Pattern {
    written: String,
    /// The parts before the first wildcard.
    start: PathBuf,
    /// The rest, with the depth of the files that it can match.
    glob: Option<(GlobMatcher, Option<usize>)>,
}

impl Pattern {
    pub(super) fn new(root: &Path, written: &str) -> Result<Pattern, String> {
        let is_plain =
            |part: &Component| !part.as_os_str().to_string_lossy().contains(['*', '?', '[', '{']);
        let parts: Vec<_> = Path::new(written).components().collect();
        let plain = if root.join(written).exists() {
            parts.len()
        } else {
            parts.iter().take_while(|part| is_plain(part)).count()
        };
        let start = normalised(&root.join(parts[..plain].iter().collect::<PathBuf>()));
        let rest: Vec<_> =
            parts[plain..].iter().map(|it| it.as_os_str().to_string_lossy()).collect();
        if rest.is_empty() {
            return Ok(Pattern { written: written.to_owned(), start, glob: None });
        }
        let glob = GlobBuilder::new(&rest.join("/")).literal_separator(true).build();
        let matcher = glob.map_err(|error| error.to_string())?.compile_matcher();
        let depth = (!written.contains("**")).then_some(rest.len());
        Ok(Pattern { written: written.to_owned(), start, glob: Some((matcher, depth)) })
    }

    /// In order. A plain name stands for itself, so that a missing file is reported.
    fn files(&self) -> Vec<PathBuf> {
        let folder = Path::new(".").join(&self.start);
        if self.glob.is_none() && !folder.is_dir() {
            return vec![self.start.clone()];
        }
        let mut walk = ignore::WalkBuilder::new(&folder);
        walk.standard_filters(false).hidden(true).sort_by_file_name(Ord::cmp);
        walk.max_depth(self.glob.as_ref().and_then(|glob| glob.1));
        let matching = walk.build().flatten().filter_map(|entry| {
            let inner = entry.path().strip_prefix(&folder).ok()?;
            let is_match = self.glob.as_ref().is_none_or(|glob| glob.0.is_match(inner));
            (is_match && Format::is_data(inner) && entry.path().is_file())
                .then(|| self.start.join(inner))
        });
        matching.collect()
    }
}

impl Project {
    /// Every instance, in the order of the entries and then of the names of the data.
    pub(crate) fn instances(&self) -> Vec<Instance> {
        self.families.iter().flat_map(|family| self.members(family)).collect()
    }

    /// The instances that `file` is part of: as the model, as data, or through an include.
    /// `base` has the settings, and the unsaved texts, with which includes are followed.
    pub(crate) fn instances_of(&self, file: &Path, base: &Request) -> Vec<Instance> {
        let file = canonical(file);
        if Format::is_data(&file) {
            let mut instances = self.instances();
            instances.retain(|instance| instance.files().any(|own| canonical(own) == file));
            return instances;
        }
        let mut families: Vec<_> =
            self.families.iter().filter(|family| canonical(&family.model) == file).collect();
        if families.is_empty() {
            families.extend(self.families.iter().filter(|it| includes(&it.model, &file, base)));
        }
        families.into_iter().flat_map(|family| self.members(family)).collect()
    }

    /// A complaint for each pattern of `[[instances]]` that matches nothing.
    pub(crate) fn idle_patterns(&self) -> impl Iterator<Item = ProjectError> {
        let patterns = self.families.iter().flat_map(|it| it.common.iter().chain(&it.data));
        patterns.filter(|pattern| pattern.files().is_empty()).map(|pattern| {
            let message = format!("`{}` matches no data file", pattern.written);
            ProjectError::new(&self.root.join(MANIFEST), message)
        })
    }

    fn members(&self, family: &Family) -> Vec<Instance> {
        let common: IndexSet<_> = family.common.iter().flat_map(Pattern::files).collect();
        let mut data: IndexSet<_> = family.data.iter().flat_map(Pattern::files).collect();
        data.retain(|file| !common.contains(file) && !self.excludes(file));
        let instance = |data| Instance {
            model: family.model.clone(),
            common: common.iter().cloned().collect(),
            data,
        };
        if data.is_empty() {
            return vec![instance(None)];
        }
        data.into_iter().map(Some).map(instance).collect()
    }
}

fn includes(model: &Path, file: &Path, base: &Request) -> bool {
    let request = Request { inputs: vec![Input::File(model.to_owned())], ..base.clone() };
    parsed(request).is_ok_and(|program| program.sources.find(file).is_some())
}
