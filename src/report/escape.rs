//! Keeps what a model or a file name holds from acting on a terminal.

use std::borrow::Cow;
use std::fmt::Write;

use serde::Serialize;

/// Controls, line separators, and the marks that reorder the text around them.
pub(super) fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{200E}' | '\u{200F}' | '\u{61C}')
}

/// `text` on one line, with each unsafe character spelt out.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    spell_out(text, |out, character| write!(out, "{}", character.escape_default()))
}

/// `text` as by [`printable`], but with its tabs and line ends. A lone CR becomes an LF.
pub(crate) fn printable_lines(text: &str) -> String {
    let spelt = spell_out(text, |out, character| match character {
        '\t' | '\r' | '\n' => out.write_char(character),
        _ => write!(out, "{}", character.escape_default()),
    });
    spelt.split("\r\n").map(|piece| piece.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n")
}

/// `value` as one line of JSON. `serde_json` itself escapes only the ASCII controls.
pub(crate) fn json_line(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).unwrap_or_default();
    spell_out(&json, |out, character| write!(out, "\\u{:04x}", u32::from(character))).into_owned()
}

fn spell_out(text: &str, spell: fn(&mut String, char) -> std::fmt::Result) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
        return text.into();
    }
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        if !is_unsafe(character) || spell(&mut out, character).is_err() {
            out.push(character);
        }
    }
    out.into()
}
