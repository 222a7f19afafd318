//! The one place that writes models back to disk.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::decode::detect;
use super::{TextEdit, apply_edits};

/// A file that is being edited in memory, and can be saved in the form that it had.
pub(crate) struct Draft {
    /// Canonical, so that a link to the file stays a link.
    path: PathBuf,
    bytes: Vec<u8>,
    encoding: &'static Encoding,
    /// The length of the byte order mark.
    mark: usize,
    original: String,
    /// Lone CRs are kept, so it differs from the checker's text, though in no offset.
    text: String,
}

impl Draft {
    /// Fails for a file whose text would not be written back as it is.
    pub(crate) fn open(path: &Path) -> io::Result<Draft> {
        let path = path.canonicalize()?;
        let bytes = fs::read(&path)?;
        let (mut encoding, mark) = detect(&bytes);
        if encoding == UTF_8 && str::from_utf8(&bytes).is_err() {
            encoding = WINDOWS_1252;
        }
        let text = encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned();
        if encode(&text, encoding)? != bytes[mark..] {
            return Err(io::Error::other(format!("it is not valid {}", encoding.name())));
        }
        Ok(Draft { path, bytes, encoding, mark, original: text.clone(), text })
    }

    /// Fails unless `checked`, the text that some edits refer to, is this one.
    pub(crate) fn confirm(&self, checked: &str) -> io::Result<()> {
        let is_same = self.text.replace('\r', "\n") == checked.replace('\r', "\n");
        if is_same { Ok(()) } else { Err(changed_meanwhile()) }
    }

    pub(crate) fn original(&self) -> &str {
        &self.original
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn old_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(crate) fn new_bytes(&self) -> io::Result<Vec<u8>> {
        Ok([&self.bytes[..self.mark], &encode(&self.text, self.encoding)?].concat())
    }

    pub(crate) fn has_byte_order_mark(&self) -> bool {
        self.mark > 0
    }

    /// Makes `edits`, which are in order and do not overlap, with the file's own line ends.
    pub(crate) fn edit<'a>(&mut self, edits: impl IntoIterator<Item = &'a TextEdit>) {
        let in_own_style = |edit: &TextEdit| {
            edit.span.replace(edit.replacement.replace("\r\n", "\n").replace('\n', self.line_end()))
        };
        self.text = apply_edits(&self.text, &Vec::from_iter(edits.into_iter().map(in_own_style)));
    }

    /// Replaces the file whole, or not at all.
    pub(crate) fn save(&self) -> io::Result<()> {
        let metadata = fs::metadata(&self.path)?;
        if metadata.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        let folder = self.path.with_file_name("");
        let mut new = tempfile::Builder::new().prefix(".mzty-").tempfile_in(folder)?;
        new.write_all(&self.new_bytes()?)?;
        copy_access(&metadata, new.as_file())?;
        new.as_file().sync_all()?;
        if fs::read(&self.path)? != self.bytes {
            return Err(changed_meanwhile());
        }
        new.persist(&self.path)?;
        Ok(())
    }

    /// The first line end stands for all.
    fn line_end(&self) -> &'static str {
        match self.original.find(['\r', '\n']).map(|end| &self.original.as_bytes()[end..]) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }
}

/// Writes a file and its folders. What was at `path` is replaced, and never written through.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(path.with_file_name(""))?;
    if fs::symlink_metadata(path).is_ok() {
        fs::remove_file(path)?;
    }
    File::create_new(path)?.write_all(bytes)
}

fn changed_meanwhile() -> io::Error {
    io::Error::other("it has changed since it was checked")
}

fn encode(text: &str, encoding: &'static Encoding) -> io::Result<Vec<u8>> {
    // `encoding_rs` reads UTF-16, but does not write it.
    if encoding == UTF_16LE {
        return Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
    }
    if encoding == UTF_16BE {
        return Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    let (bytes, _, lacks_character) = encoding.encode(text);
    if lacks_character {
        return Err(io::Error::other(format!("{} lacks a character of a fix", encoding.name())));
    }
    Ok(bytes.into_owned())
}

fn copy_access(old: &Metadata, new: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only some users may give a file away, and more may choose its group.
        let _ = fchown(new, Some(old.uid()), None);
        let _ = fchown(new, None, Some(old.gid()));
    }
    new.set_permissions(old.permissions())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_changes_meanwhile_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("m.mzn");
        fs::write(&path, "int: n").unwrap();
        let mut draft = Draft::open(&path).unwrap();
        assert!(draft.confirm("int: n").is_ok() && draft.confirm("int: m").is_err());
        draft.text.push(';');
        fs::write(&path, "int: k").unwrap();
        assert!(draft.save().is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "int: k");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
