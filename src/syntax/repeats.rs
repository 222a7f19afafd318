//! Constraints that repeat an earlier one, as nearly all do in a generated model.
//!
//! Two constraints have the same *shape* if they differ only in their numbers and strings, and
//! in variables that are declared with the same type. If one is free of findings, so is the other,
//! and a run that wants only the verdict need not parse it. Where anything could make a value or a
//! name matter, the text has no shape, and is parsed as usual.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

/// The names that may also be keywords of the `extended` dialect.
fn is_contextual(name: &str) -> bool {
    matches!(name, "isa" | "lambda" | "spawn" | "op" | "endcase")
}

/// In these, the values of numbers matter (`1..infinity`, patterns), or types come from values.
fn is_sensitive(word: &[u8]) -> bool {
    matches!(word, b"infinity" | b"case" | b"any")
}

/// After this many new shapes in a row, looking for repeats has stopped paying.
const PATIENCE: u32 = 2_000;
const LONGEST: usize = 4_096;

#[derive(Default)]
pub(super) struct Repeats<'a> {
    shapes: FxHashSet<Box<[u8]>>,
    /// Each variable's own number, and that of the shape of its type.
    variables: FxHashMap<&'a [u8], (u32, u32)>,
    types: FxHashMap<Box<[u8]>, u32>,
    shape: Vec<u8>,
    new_in_a_row: u32,
}

impl<'a> Repeats<'a> {
    /// Takes note of a top-level variable, given the text from its type up to the colon.
    pub(super) fn declare(&mut self, name: &'a str, ty: &str) {
        // Without a hole, the same text is the same type.
        if is_contextual(name) || self.read_shape(ty.as_bytes(), false) != Some(ty.len()) {
            return;
        }
        let next = self.types.len() as u32;
        let number = self
            .types
            .get(&*self.shape)
            .copied()
            .unwrap_or_else(|| *self.types.entry(self.shape.as_slice().into()).or_insert(next));
        let variable = self.variables.len() as u32;
        self.variables.entry(name.as_bytes()).or_insert((variable, number));
    }

    /// If `text` starts with a constraint of a known shape, its length with the `;`.
    pub(super) fn recognise(&mut self, text: &str) -> Option<usize> {
        if self.new_in_a_row > PATIENCE {
            return None;
        }
        let length =
            self.read_shape(text.as_bytes(), true).filter(|&length| length < text.len())?;
        if self.shapes.contains(&*self.shape) {
            self.new_in_a_row = 0;
            return Some(length + 1);
        }
        self.new_in_a_row += 1;
        self.shapes.insert(self.shape.as_slice().into());
        None
    }

    /// Puts the shape of `text`, up to its first `;` outside braces, in `self.shape`, and gives
    /// the length of that text.
    fn read_shape(&mut self, text: &[u8], abstracts_variables: bool) -> Option<usize> {
        let text_end = text.len().min(LONGEST);
        let (mut position, mut braces) = (0, 0);
        let mut met: SmallVec<[u32; 16]> = SmallVec::new();
        self.shape.clear();
        while position < text_end {
            let (start, byte) = (position, text[position]);
            position += 1;
            if !is_word(byte) {
                match byte {
                    b';' if braces == 0 => return Some(start),
                    b'{' => braces += 1,
                    b'}' => braces -= 1,
                    b'"' => position += plain_string_length(&text[position..])?,
                    b'^' if text[position..].trim_ascii_start().starts_with(b"-") => return None,
                    b'\'' | b'`' | b'%' | b'$' | 0..=8 | 0x80.. => return None,
                    b'*' if text[..start].ends_with(b"/") => return None,
                    _ => {}
                }
                self.shape.push(byte);
                continue;
            }
            position += text[position..].iter().take_while(|&&byte| is_word(byte)).count();
            let word = &text[start..position];
            if byte.is_ascii_digit() {
                self.number(word, &text[..start])?;
            } else if is_sensitive(word) || word == b"_" && !abstracts_variables {
                return None;
            } else {
                match self.variables.get(word).filter(|_| abstracts_variables) {
                    // As a field, a function or an argument's name, its spelling matters.
                    Some(_) if is_label(&text[..start], &text[position..]) => return None,
                    Some(&(variable, ty)) => {
                        // Numbering the variables keeps track of which uses are of the same one.
                        let ordinal =
                            met.iter().position(|&other| other == variable).unwrap_or(met.len());
                        met.extend((ordinal == met.len()).then_some(variable));
                        let code = 1 | (ordinal as u64) << 8 | u64::from(ty) << 32;
                        self.shape.extend_from_slice(&code.to_le_bytes());
                    }
                    None => self.shape.extend_from_slice(word),
                }
            }
        }
        (position == text.len()).then_some(position)
    }

    /// Adds a run of digits, or a word that starts with one, which follows `before`.
    fn number(&mut self, word: &[u8], before: &[u8]) -> Option<()> {
        // Long numbers, exponents and other bases may be out of range.
        if word.len() > 17 || !word.iter().all(u8::is_ascii_digit) {
            return None;
        }
        // After a lone dot stands a tuple's field, unless the dot is that of a float.
        let is_field = match before.trim_ascii_end() {
            [.., b'.', b'.'] => before.trim_ascii_end().ends_with(b"..."),
            [whole @ .., b'.'] => {
                let digits = whole.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
                let rest = &whole[..whole.len() - digits];
                digits == 0
                    || rest.last().is_some_and(|&byte| is_word(byte))
                    || rest.trim_ascii_end().ends_with(b".")
                        && !rest.trim_ascii_end().ends_with(b"..")
            }
            _ => false,
        };
        if is_field {
            self.shape.extend_from_slice(word)
        } else {
            self.shape.push(b'0')
        }
        Some(())
    }
}

/// The length of the rest of a string with its closing quote, if it has no escape.
fn plain_string_length(rest: &[u8]) -> Option<usize> {
    let end = rest.iter().position(|byte| matches!(byte, b'"' | b'\\' | b'\n' | b'\r'))?;
    (rest[end] == b'"').then_some(end + 1)
}

/// Whether the name between `before` and `after` follows a dot, or leads a call or an argument.
fn is_label(before: &[u8], after: &[u8]) -> bool {
    let follows_dot = matches!(before.trim_ascii_end(), [.., other, b'.'] if *other != b'.');
    follows_dot || matches!(after.trim_ascii_start(), [b'(' | b':', ..])
}

/// A table, because this is asked of every byte and a chain of comparisons is badly predicted.
fn is_word(byte: u8) -> bool {
    static IS_WORD: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    IS_WORD[usize::from(byte)]
}

#[cfg(test)]
mod tests {
    use super::Repeats;

    fn is_repeat(first: &str, second: &str) -> bool {
        let mut repeats = Repeats::default();
        for (name, ty) in [
            ("a", "var 1..9"),
            ("b", "var 0..50"),
            ("f", "var 0.0..1.0"),
            ("h", "any"),
            ("k", "any"),
            ("isa", "var 1..9"),
        ] {
            repeats.declare(name, ty);
        }
        assert_eq!(repeats.recognise(first), None);
        repeats.recognise(second) == Some(second.len())
    }

    #[test]
    fn numbers_and_variables_of_one_type_do_not_change_a_shape() {
        assert!(is_repeat("constraint x[1] + 2.5 <= 30;", "constraint x[77] + 10.25 <= 4;"));
        assert!(is_repeat("constraint a + b in 1..a;", "constraint b + a in 5..b;"));
        assert!(is_repeat(
            "constraint let { int: i = 1; } in i > 0;",
            "constraint let { int: i = 2; } in i > 3;"
        ));
    }

    #[test]
    fn whatever_could_change_the_verdict_does() {
        let different = [
            ("x[1] > 0;", "x[1.5] > 0;"),
            ("x1 > 0;", "x2 > 0;"),
            ("p(\"a\");", "p(\"\\(a + b)\");"),
            ("t.1;", "t.2;"),
            ("t. 1;", "t. 2;"),
            ("t1.1;", "t1.2;"),
            ("t.1.1;", "t.1.2;"),
            ("a > 0;", "f > 0;"),
            ("h;", "k;"),
            ("r.a;", "r.b;"),
            ("a(1);", "b(1);"),
            ("g(a: 1);", "g(b: 1);"),
            ("x isa T;", "x a T;"),
            ("exists(a in s)(a);", "exists(a in s)(b);"),
            ("C^-1(x);", "C^-2(x);"),
            ("1e1 > 0;", "1e999 > 0;"),
            ("1 > 0;", "99999999999999999999 > 0;"),
            (
                "case n of 1 => p, 2 => p, _ => p endcase;",
                "case n of 1 => p, 1 => p, _ => p endcase;",
            ),
            ("p /* ; */ /\\ q;", "p /* ;"),
        ];
        for (first, second) in different {
            assert!(!is_repeat(first, second), "{second} is taken for {first}");
        }
    }
}
