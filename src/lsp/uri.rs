//! Between `file:` URIs and paths.

use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;

/// `None` for a URI that names no local file, such as that of an unsaved buffer.
pub(super) fn to_path(uri: &str) -> Option<PathBuf> {
    let (_, rest) =
        uri.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))?;
    let (host, path) = match rest.strip_prefix("//") {
        Some(rest) => rest.split_at(rest.find('/')?),
        None => ("", rest),
    };
    let path = decode(path);
    match host {
        // On Windows a path starts with its drive, and not with a slash.
        "" | "localhost" if cfg!(windows) => {
            let on_drive = path.strip_prefix('/').filter(|rest| rest.get(1..2) == Some(":"));
            Some(on_drive.unwrap_or(&path).replace('/', r"\").into())
        }
        "" | "localhost" => Some(path.into()),
        _ => cfg!(windows).then(|| format!("//{}{path}", decode(host)).replace('/', r"\").into()),
    }
}

pub(super) fn from_path(path: &Path) -> Uri {
    let mut path = path.to_string_lossy().into_owned();
    if cfg!(windows) {
        path = path.replace(r"\\?\UNC\", r"\\").replace(r"\\?\", "").replace('\\', "/");
    }
    let path = encode(&path, b"/:");
    match path.strip_prefix('/') {
        Some(share) if share.starts_with('/') => format!("file:{path}").into(),
        local => format!("file:///{}", local.unwrap_or(&path)).into(),
    }
}

/// Percent-encodes all but the unreserved bytes and those in `kept`.
pub(super) fn encode(text: &str, kept: &[u8]) -> String {
    let mut encoded = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) || kept.contains(&byte) {
            encoded.push(byte.into());
        } else {
            encoded += &format!("%{byte:02X}");
        }
    }
    encoded
}

fn decode(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let digits = piece.get(..2).filter(|digits| !digits.starts_with('+'));
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(escaped.unwrap_or(b'%'));
        bytes.extend(&piece.as_bytes()[if escaped.is_some() { 2 } else { 0 }..]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(windows)]
    fn drives_and_shares_survive_the_round_trip() {
        for (path, uri) in [
            (r"C:\a b\é.mzn", "file:///C:/a%20b/%C3%A9.mzn"),
            (r"\\wsl$\share\m.mzn", "file://wsl%24/share/m.mzn"),
        ] {
            assert_eq!(from_path(Path::new(path)).as_ref(), uri);
            assert_eq!(to_path(uri).unwrap().as_os_str(), path);
        }
        assert_eq!(from_path(Path::new(r"\\?\C:\m.mzn")).as_ref(), "file:///C:/m.mzn");
        assert_eq!(to_path("file:///c%3A/m.mzn"), Some(r"C:\m.mzn".into()));
        assert_eq!(to_path("file:////host/share/m.mzn"), Some(r"\\host\share\m.mzn".into()));
    }

    #[test]
    #[cfg(unix)]
    fn a_path_survives_the_round_trip() {
        let path = Path::new("/a b/café 100%#?.mzn");
        assert_eq!(from_path(path).as_ref(), "file:///a%20b/caf%C3%A9%20100%25%23%3F.mzn");
        assert_eq!(to_path(from_path(path).as_ref()).as_deref(), Some(path));
    }

    #[test]
    fn loose_spellings_are_understood() {
        for uri in ["file:/a%zz/é%", "FILE://localhost/a%zz/%c3%a9%"] {
            assert_eq!(to_path(uri), Some("/a%zz/é%".into()));
        }
        assert_eq!(to_path("untitled:Untitled-1"), None);
    }
}
