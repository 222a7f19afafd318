//! The spellings of a path.

use std::ffi::OsStr;
use std::path::{self, Component, Path, PathBuf, Prefix};

/// One spelling for all the paths of a file, whether or not it has been saved yet.
pub(crate) fn canonical(path: &Path) -> PathBuf {
    let through_folder = || {
        let absolute = path::absolute(path).ok()?;
        let folder = absolute.parent().and_then(|folder| folder.canonicalize().ok());
        Some(match (folder, absolute.file_name()) {
            (Some(folder), Some(name)) => folder.join(name),
            _ => absolute,
        })
    };
    plain(path.canonicalize().ok().or_else(through_folder).unwrap_or_else(|| path.to_owned()))
}

/// The canonical folder in which `file` lies. For a link, that is not where it leads.
pub(crate) fn canonical_folder(file: &Path) -> PathBuf {
    canonical(&Path::new(".").join(file).with_file_name(""))
}

/// `path` without Windows' `\\?\`, which people and other programs do not expect.
fn plain(path: PathBuf) -> PathBuf {
    let shortened = || {
        let rest = path.to_str()?.strip_prefix(r"\\?\")?;
        let short = rest.strip_prefix(r"UNC\").map_or(rest.to_owned(), |it| format!(r"\\{it}"));
        // Without the prefix, a name such as `nul` or `a.` means another file.
        path::absolute(&short).ok().filter(|absolute| absolute.as_os_str() == &*short)
    };
    cfg!(windows).then(shortened).flatten().unwrap_or(path)
}

/// `path` without the `..` that its own parts can cancel.
pub(crate) fn normalised(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir && normal.file_name().is_some() {
            normal.pop();
        } else {
            normal.push(part);
        }
    }
    normal
}

/// An absolute path as one that can lie below a folder. A drive or a share becomes folders too.
pub(crate) fn unrooted(path: &Path) -> PathBuf {
    let mut relative = PathBuf::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => relative.push(name),
            Component::Prefix(prefix) => match prefix.kind() {
                Prefix::Disk(letter) | Prefix::VerbatimDisk(letter) => {
                    relative.push(char::from(letter).to_string());
                }
                Prefix::UNC(host, share) | Prefix::VerbatimUNC(host, share) => {
                    relative.extend([OsStr::new("UNC"), host, share]);
                }
                Prefix::Verbatim(_) | Prefix::DeviceNS(_) => {}
            },
            _ => {}
        }
    }
    relative
}

#[cfg(all(test, windows))]
mod tests {
    use super::*;

    #[test]
    fn the_verbatim_prefix_stays_only_where_it_matters() {
        let plain = |path: &str| plain(path.into()).into_os_string();
        assert_eq!(plain(r"\\?\C:\a b\m.mzn"), r"C:\a b\m.mzn");
        assert_eq!(plain(r"\\?\UNC\host\share\m.mzn"), r"\\host\share\m.mzn");
        for path in [r"\\?\C:\a\m.", r"\\?\Volume{1}\m.mzn"] {
            assert_eq!(plain(path), path);
        }
    }

    #[test]
    fn drives_and_shares_stay_apart_below_a_folder() {
        assert_eq!(unrooted(Path::new(r"d:\a\m.mzn")), Path::new(r"D\a\m.mzn"));
        assert_eq!(unrooted(Path::new(r"\\host\d\m.mzn")), Path::new(r"UNC\host\d\m.mzn"));
    }
}
