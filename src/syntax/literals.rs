//! The values that literals spell.

use super::{Primitive, Text};

/// A number has its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Literal {
    Bool(bool),
    Int(i64),
    Infinity { is_negative: bool },
    Float(f64),
    String(Text),
}

impl Literal {
    pub(crate) fn primitive(self) -> Primitive {
        match self {
            Literal::Bool(_) => Primitive::Bool,
            Literal::Int(_) | Literal::Infinity { .. } => Primitive::Int,
            Literal::Float(_) => Primitive::Float,
            Literal::String(_) => Primitive::String,
        }
    }
}

/// `None` where it does not fit 64 bits.
#[inline]
pub(super) fn integer(digits: &str, is_negative: bool) -> Option<i64> {
    let magnitude = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => u64::from_str_radix(&digits[2..], 16).ok()?,
        [b'0', b'o', ..] => u64::from_str_radix(&digits[2..], 8).ok()?,
        short if short.len() < 19 => {
            short.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0'))
        }
        _ => digits.parse().ok()?,
    };
    if is_negative { 0i64.checked_sub_unsigned(magnitude) } else { magnitude.try_into().ok() }
}

/// `None` where it is too large.
pub(super) fn float(digits: &str, is_negative: bool) -> Option<f64> {
    let magnitude = match digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        Some(hexadecimal) => hexadecimal_float(hexadecimal),
        None => digits.parse().ok().filter(|value: &f64| value.is_finite())?,
    };
    Some(if is_negative { -magnitude } else { magnitude })
}

/// `1.8p3`, which is 1.5 times 2 to the 3rd.
fn hexadecimal_float(text: &str) -> f64 {
    let (mantissa, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let fraction_digits = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let digits = mantissa.chars().filter_map(|digit| digit.to_digit(16));
    let whole = digits.fold(0.0, |value, digit| value * 16.0 + f64::from(digit));
    whole * (exponent.parse().unwrap_or(0.0) - 4.0 * fraction_digits as f64).exp2()
}

/// The text of a piece of a string, given with its delimiters: `"…"`, `"…\(`, `)…\(` or `)…"`.
pub(super) fn string_piece(token: &str) -> Box<str> {
    let mut characters = token.chars();
    characters.next();
    let inner = characters.as_str().strip_suffix("\\(").unwrap_or_else(|| {
        characters.next_back();
        characters.as_str()
    });
    if !inner.contains('\\') {
        return inner.into();
    }
    let mut bytes = Vec::with_capacity(inner.len());
    let mut rest = inner.as_bytes();
    while let [byte, after @ ..] = rest {
        let (value, length) = if *byte == b'\\' { escape(after) } else { (*byte, 0) };
        bytes.push(value);
        rest = &after[length..];
    }
    String::from_utf8_lossy(&bytes).into()
}

/// The byte that the text after a backslash stands for, and the length of that text.
fn escape(text: &[u8]) -> (u8, usize) {
    let number = |digits: &[u8], radix: u32, most: usize| {
        let digits = digits.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
        digits.fold((0u32, 0), |(value, length), digit| (value * radix + digit, length + 1))
    };
    let (value, length) = match text {
        [] => (u32::from(b'\\'), 0),
        [b'n', ..] => (u32::from(b'\n'), 1),
        [b't', ..] => (u32::from(b'\t'), 1),
        [b'0'..=b'7', ..] => number(text, 8, 3),
        [b'x', digits @ ..] => {
            let (value, length) = number(digits, 16, 2);
            (value, length + 1)
        }
        [other, ..] => (u32::from(*other), 1),
    };
    (value as u8, length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_their_values_in_every_base() {
        assert_eq!(integer("0x1F", false), Some(31));
        assert_eq!(integer("0o17", true), Some(-15));
        assert_eq!(integer("9223372036854775808", true), Some(i64::MIN));
        assert_eq!(integer("9223372036854775808", false), None);
        assert_eq!(float("0x1.8p3", false), Some(12.0));
        assert_eq!(float("1e999", false), None);
    }

    #[test]
    fn a_piece_of_a_string_loses_its_delimiters_and_escapes() {
        assert_eq!(&*string_piece(r#""a\tb\"\x41\101\\""#), "a\tb\"AA\\");
        assert_eq!(&*string_piece(r") and \("), " and ");
    }
}
