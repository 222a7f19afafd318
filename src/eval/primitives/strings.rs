//! Strings, and values as text.

use super::{Invocation, Outcome};
use crate::eval::value::{Array, Value};
use crate::syntax::{Known, is_plain_identifier};

const USUAL_DECIMALS: usize = 17;
/// The most that Rust's formatting takes.
const MOST_DECIMALS: usize = u16::MAX as usize;

impl Invocation<'_, '_> {
    pub(super) fn text(&self, known: Known) -> Outcome {
        match (known, self.values) {
            (Known::Show | Known::Format, [value]) => {
                Ok(self.runtime.show(value, self.ty(0))?.into())
            }
            (Known::ShowDzn, [value]) => Ok(self.runtime.show_dzn(value, self.ty(0))?.into()),
            (Known::ShowDznId, [Value::String(name)]) => {
                Ok(if is_plain_identifier(name) { name.to_string() } else { format!("'{name}'") }
                    .into())
            }
            (Known::ShowJson, [value]) => Ok(self.runtime.show_json(value, self.ty(0))?.into()),
            (
                Known::Format | Known::FormatJustifyString | Known::ShowInt,
                &[Value::Int(width), ref value],
            ) => self.format(known, width, None, value),
            (Known::ShowFloat, [_, Value::Int(..0), _]) => Ok(Value::Missing),
            (_, &[Value::Int(width), Value::Int(precision), ref value]) => {
                self.format(known, width, usize::try_from(precision).ok(), value)
            }
            (Known::Concat, [Value::Array(parts)]) => self.joined("", parts.iter()),
            (Known::Join, [Value::String(separator), Value::Array(parts)]) => {
                self.joined(separator, parts.iter())
            }
            (Known::StringLength, [Value::String(text)]) => {
                self.spend(text.len() / 16)?;
                Ok(Value::Int(text.chars().count() as i64))
            }
            (Known::StringSplit, [Value::String(text), Value::String(separator)])
                if !separator.is_empty() =>
            {
                self.spend(text.len())?;
                let parts = text.split(separator.as_str()).map(|part| part.to_owned().into());
                Ok(Array::list(parts.collect()).into())
            }
            _ => Ok(Value::Missing),
        }
    }

    pub(super) fn joined(&self, separator: &str, parts: impl Iterator<Item = Value>) -> Outcome {
        let mut text = String::new();
        for (position, part) in parts.enumerate() {
            let Some(part) = part.as_str() else { return Ok(Value::Missing) };
            self.spend(1 + (separator.len() + part.len()) / 4)?;
            text += if position > 0 { separator } else { "" };
            text += part;
        }
        Ok(text.into())
    }

    /// The precision is the number of decimals of a float, and cuts what is no number short.
    fn format(&self, known: Known, width: i64, precision: Option<usize>, value: &Value) -> Outcome {
        let text = match (value, precision) {
            (Value::Int(number), _) => Some(number.to_string()),
            (Value::Float(number), _) => {
                let decimals = precision.unwrap_or(USUAL_DECIMALS);
                self.spend(decimals)?;
                (decimals <= MOST_DECIMALS).then(|| format!("{number:.decimals$}"))
            }
            _ => {
                let ty = self.ty(self.values.len() - 1);
                let text = match value.as_str().filter(|_| known == Known::FormatJustifyString) {
                    Some(text) => Some(text.to_owned()),
                    None => self.runtime.show(value, ty)?,
                };
                text.map(|text| text.chars().take(precision.unwrap_or(usize::MAX)).collect())
            }
        };
        let Some(text) = text else { return Ok(Value::Missing) };
        let padding = (width.unsigned_abs() as usize).saturating_sub(text.len());
        self.spend(padding)?;
        let padding = " ".repeat(padding);
        Ok(if width < 0 { text + &padding } else { padding + &text }.into())
    }
}
