//! The files and folders that could be written in an `include`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::Snapshot;
use crate::library::Header;
use crate::program::folder_of_includes;
use crate::source::{FileId, Span};
use crate::syntax::lexemes;

/// What is offered for the last part of a path.
pub(crate) struct IncludePaths {
    /// That part, as far as the cursor.
    pub(crate) word: Span,
    /// The user's first, and then the libraries'. A folder ends in `/`.
    pub(crate) names: Vec<String>,
}

impl Snapshot {
    /// `None` unless `offset` is in the string of an include, which need not be closed.
    pub(crate) fn include_paths(&self, file: FileId, offset: u32) -> Option<IncludePaths> {
        let source = &self.program.sources[file];
        let (before, typed) = source.text().get(..offset as usize)?.rsplit_once('"')?;
        let (_, keyword) = lexemes(before).last().filter(|_| !typed.contains('\n'))?;
        if before[keyword.start..].trim_end() != "include" {
            return None;
        }
        let (folder, word) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
        let settings = &self.program.settings;
        let own_path = source.path.as_deref().unwrap_or(Path::new(&source.name));
        let listed = |roots: Vec<PathBuf>| -> BTreeSet<String> {
            let entries = roots.iter().flat_map(|root| root.join(folder).read_dir()).flatten();
            let paths = entries.flatten().map(|entry| entry.path());
            paths.filter(|path| path != own_path).filter_map(|path| includable(&path)).collect()
        };
        let own = listed([&[folder_of_includes(own_path)], &settings.include_dirs[..]].concat());
        let solver = settings.solver_library.iter().map(|library| match &settings.stdlib_dir {
            Some(root) => root.join(library),
            None => library.clone(),
        });
        let standard = settings.stdlib_dir.iter().map(|root| root.join("std"));
        let mut libraries = listed(solver.chain(standard).collect());
        if settings.stdlib_dir.is_none() {
            let inside = Header::all().filter_map(|header| header.name().strip_prefix(folder));
            libraries
                .extend(inside.flat_map(|rest| rest.split_inclusive('/').next()).map(String::from));
        }
        // These are how a solver takes part in the library, and are not for models.
        libraries.retain(|name| !name.starts_with("fzn_") && !name.starts_with("redefinitions"));
        Some(IncludePaths {
            word: Span { file, start: offset - word.len() as u32, end: offset },
            names: own.iter().chain(libraries.difference(&own)).cloned().collect(),
        })
    }
}

fn includable(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_str().filter(|name| !name.starts_with('.'))?;
    if path.is_dir() {
        Some(format!("{name}/"))
    } else {
        name.ends_with(".mzn").then(|| name.to_owned())
    }
}
