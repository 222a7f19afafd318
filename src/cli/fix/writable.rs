//! Which files `--fix` may change.
//!
//! An include, a link or an `mzty.toml` can lead to any file on the machine, and whoever wrote
//! those need not be whoever runs the command. So only the arguments decide.

use std::path::{Path, PathBuf};

use crate::program::Format;
use crate::source::canonical;

/// What was named on the command line, with all links resolved.
pub(in crate::cli) struct Writable {
    files: Vec<PathBuf>,
    folders: Vec<PathBuf>,
}

impl Writable {
    pub(in crate::cli) fn new(arguments: &[PathBuf]) -> Writable {
        let mut writable = Writable { files: Vec::new(), folders: Vec::new() };
        for path in arguments {
            let beside = canonical(&path.with_file_name("."));
            if path.is_dir() {
                writable.folders.push(canonical(path));
            } else if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("mzp")) {
                writable.folders.push(beside);
            // A wildcard or a hook may name a link without anyone having seen where it leads.
            } else if !path.is_symlink() || is_source_below(&canonical(path), &beside) {
                writable.files.push(canonical(path));
            }
        }
        writable
    }

    pub(in crate::cli) fn contains(&self, file: &Path) -> bool {
        let file = canonical(file);
        self.files.contains(&file) || self.folders.iter().any(|it| is_source_below(&file, it))
    }
}

/// Whether `file` is named as a model or data, and lies below `folder` but not in a hidden place.
fn is_source_below(file: &Path, folder: &Path) -> bool {
    let is_visible =
        |below: &Path| below.iter().all(|part| !part.as_encoded_bytes().starts_with(b"."));
    file.extension().is_some()
        && Format::of(file).is_some()
        && file.strip_prefix(folder).is_ok_and(is_visible)
}
