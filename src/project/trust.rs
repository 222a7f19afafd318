//! Whether a project's file can be a stranger's. Its folders replace the library's definitions, so
//! whoever writes it decides the answers.

use std::env;
use std::path::Path;

use crate::source::{canonical, canonical_folder};

/// Lists the folders at and below which every file is trusted.
const TRUSTED: &str = "MZTY_TRUSTED_DIRS";

/// What to tell the user, if `file` must not be read.
pub(super) fn refusal(file: &Path) -> Option<String> {
    let folder = canonical_folder(file);
    let doubt = doubt(file, &folder)?;
    let trusted = env::var_os(TRUSTED).unwrap_or_default();
    let holds_file = |it: &Path| it.is_absolute() && folder.starts_with(canonical(it));
    (!env::split_paths(&trusted).any(|it| holds_file(&it))).then(|| {
        let file = file.display();
        format!("mzty ignores {file}, as {doubt}; if you trust it, list its folder in {TRUSTED}")
    })
}

/// A link counts where it lies, and where it leads.
#[cfg(unix)]
fn doubt(file: &Path, folder: &Path) -> Option<&'static str> {
    use std::os::unix::fs::MetadataExt;

    let user = rustix::process::geteuid().as_raw();
    let is_own = |path: &Path| path.symlink_metadata().is_ok_and(|it| it.uid() == user);
    let is_open = |path: &Path| path.metadata().is_ok_and(|it| it.mode() & 0o002 != 0);
    let target = canonical(file);
    if !is_own(file) || !is_own(&target) {
        Some("another user owns it")
    } else if is_open(folder) || target.parent().is_some_and(is_open) {
        Some("every user can write to its folder")
    } else {
        is_open(&target).then_some("every user can write to it")
    }
}

/// Windows gives each user a temporary folder of their own.
#[cfg(not(unix))]
fn doubt(_: &Path, _: &Path) -> Option<&'static str> {
    None
}
