//! From bytes, however they were saved, to text.

use std::ops::Deref;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::settings::limits;

/// Why a file that could be opened has no text to check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unreadable {
    Binary,
    TooLarge,
}

/// The text of a file, and how it was saved.
#[derive(Clone, Debug, Default)]
pub(crate) struct Decoded {
    pub(crate) text: String,
    pub(crate) saved: Saved,
}

impl Deref for Decoded {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

/// What decoding took out of a file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Saved {
    pub(crate) has_byte_order_mark: bool,
    pub(crate) is_utf16: bool,
    /// Whether it is no Unicode, so that Windows-1252 is only a guess.
    pub(crate) is_guessed: bool,
    /// The offsets, in order, of the LFs in the text that were CRs in the file.
    pub(crate) lone_crs: Vec<u32>,
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252.
pub(super) fn decode(mut bytes: Vec<u8>) -> Result<Decoded, Unreadable> {
    if bytes.len() > limits::FILE_SIZE {
        return Err(Unreadable::TooLarge);
    }
    let (encoding, mark) = detect(&bytes);
    bytes.drain(..mark);
    let transcode = |encoding: &'static Encoding, bytes: &[u8]| {
        encoding.decode_without_bom_handling(bytes).0.into_owned()
    };
    let mut saved =
        Saved { has_byte_order_mark: mark > 0, is_utf16: encoding != UTF_8, ..Saved::default() };
    let text = if encoding == UTF_8 {
        String::from_utf8(bytes).unwrap_or_else(|invalid| {
            saved.is_guessed = true;
            transcode(WINDOWS_1252, invalid.as_bytes())
        })
    } else {
        transcode(encoding, &bytes)
    };
    normalise(text, saved)
}

/// The bytes that gave `text` where its encoding was guessed. Each byte is one character of
/// Windows-1252, so this restores any code page. Other characters become UTF-8.
pub(crate) fn undo_guess(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for piece in text.split_inclusive(|character: char| !character.is_ascii()) {
        let (encoded, _, is_lossy) = WINDOWS_1252.encode(piece);
        bytes.extend(if is_lossy { piece.as_bytes() } else { &encoded });
    }
    bytes
}

/// The form of Unicode that `bytes` are in, if any, and the length of their byte order mark.
pub(super) fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (guess_unmarked(bytes), 0))
}

/// Vets decoded text, and makes each lone CR an LF, which moves no byte.
pub(super) fn normalise(text: String, mut saved: Saved) -> Result<Decoded, Unreadable> {
    if text.len() > limits::FILE_SIZE {
        return Err(Unreadable::TooLarge);
    }
    if memchr::memchr(0, text.as_bytes()).is_some() {
        return Err(Unreadable::Binary);
    }
    if memchr::memchr(b'\r', text.as_bytes()).is_none() {
        return Ok(Decoded { text, saved });
    }
    let mut normal = String::with_capacity(text.len());
    for (index, piece) in text.split('\r').enumerate() {
        if index > 0 && piece.starts_with('\n') {
            normal.push('\r');
        } else if index > 0 {
            saved.lone_crs.push(normal.len() as u32);
            normal.push('\n');
        }
        normal.push_str(piece);
    }
    Ok(Decoded { text: normal, saved })
}

/// A model is mostly ASCII, so in UTF-16 every other byte of it is zero.
fn guess_unmarked(bytes: &[u8]) -> &'static Encoding {
    let units = || bytes.chunks_exact(2).take(64);
    let mostly = |zero: usize| {
        units().filter(|unit| unit[zero] == 0 && unit[1 - zero] != 0).count() * 2 > units().count()
    };
    match () {
        () if mostly(1) => UTF_16LE,
        () if mostly(0) => UTF_16BE,
        () => UTF_8,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "% café\nint: n;";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let little: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let saved = [
            [b"\xEF\xBB\xBF", TEXT.as_bytes()].concat(),
            [b"\xFF\xFE", &little[..]].concat(),
            [b"\xFE\xFF", &big[..]].concat(),
            little,
            big,
            b"% caf\xE9\nint: n;".to_vec(),
            b"% caf\xC3\xA9\rint: n;".to_vec(),
        ];
        for bytes in saved {
            assert_eq!(decode(bytes).unwrap().text, TEXT);
        }
    }

    #[test]
    fn zero_bytes_mark_a_binary_file() {
        assert_eq!(
            decode(b"\x7FELF\x02\x01\x01\0\0\0\0\0".to_vec()).err(),
            Some(Unreadable::Binary)
        );
    }
}
