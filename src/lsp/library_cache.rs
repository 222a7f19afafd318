//! Copies of the built-in library on disk, since an editor can only show a file.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::source::SourceFile;

/// The user's own cache folder for this version. There is no fallback to a folder that is shared
/// with other users, who could put something else in the way.
pub(super) fn folder() -> Option<PathBuf> {
    let variable =
        |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let caches = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(variable("HOME")?.join(".cache")))?;
    Some(caches.join("mzty").join(env!("CARGO_PKG_VERSION")))
}

/// The path of a true copy of a built-in file, which is written if it is missing or has changed.
pub(super) fn copy_of(source: &SourceFile) -> Option<PathBuf> {
    let path = folder()?.join(&source.name);
    let is_intact =
        path.is_file() && fs::read(&path).is_ok_and(|old| old == source.text().as_bytes());
    (is_intact || replace(&path, source.text()).is_ok()).then_some(path)
}

/// Renaming a new file into place follows no link, and shows another server no half-written text.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    fs::create_dir_all(path.with_file_name(""))?;
    let draft = path.with_extension(format!("{}.new", std::process::id()));
    let _ = fs::remove_file(&draft);
    let mut file = File::create_new(&draft)?;
    let mut permissions = file.metadata()?.permissions();
    // Windows cannot rename over a read-only file.
    permissions.set_readonly(cfg!(unix));
    let written = file.write_all(text.as_bytes()).and_then(|()| file.set_permissions(permissions));
    drop(file);
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| _ = fs::remove_file(&draft))
}
