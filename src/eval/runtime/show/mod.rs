//! Values as MiniZinc's `show` prints them, and in short for messages.

mod json;

use std::fmt::Write;

use super::{PartKind, Runtime};
use crate::eval::budget::Exhausted;
use crate::eval::value::{IntSet, Interval, Value};
use crate::types::{Kind, Ty};

/// The characters of a value in a message.
const BRIEF: usize = 60;

/// Why a value was not printed to its end.
enum Cut {
    Unknown,
    TooLong,
}

/// `None` if a part is unknown.
type Shown = Result<Option<String>, Exhausted>;

struct Printer<'r, 'a> {
    runtime: &'r Runtime<'a>,
    text: String,
    limit: usize,
    /// Whether a member such as `'New York'` keeps its quotes, as it must in a model.
    quotes_members: bool,
}

impl Runtime<'_> {
    pub(in crate::eval) fn show(&self, value: &Value, ty: Ty) -> Shown {
        self.print_within_budget(|printer| printer.value(value, ty))
    }

    pub(in crate::eval) fn show_dzn(&self, value: &Value, ty: Ty) -> Shown {
        self.print_within_budget(|printer| {
            printer.quotes_members = true;
            printer.value(value, ty)
        })
    }

    fn print_within_budget(&self, print: impl FnOnce(&mut Printer) -> Result<(), Cut>) -> Shown {
        let limit = self.budget.left();
        let mut printer =
            Printer { runtime: self, text: String::new(), limit, quotes_members: false };
        let outcome = print(&mut printer);
        let text = printer.text;
        self.budget.spend(text.len() / 4)?;
        match outcome {
            Ok(()) => Ok(Some(text)),
            Err(Cut::Unknown) => Ok(None),
            Err(Cut::TooLong) => Err(Exhausted),
        }
    }

    /// The value for a message, cut short if it is long.
    pub(in crate::eval) fn brief(&self, value: &Value, ty: Ty) -> Option<String> {
        let mut printer =
            Printer { runtime: self, text: String::new(), limit: BRIEF, quotes_members: true };
        match printer.value(value, ty) {
            Ok(()) => Some(printer.text),
            Err(Cut::Unknown) => None,
            Err(Cut::TooLong) => Some(printer.text.chars().take(BRIEF).chain(['…']).collect()),
        }
    }

    /// A set whose members have the type `member`, as a range where it is one.
    pub(in crate::eval) fn brief_set(&self, set: &Value, member: Ty) -> String {
        match set.as_set().and_then(IntSet::as_interval) {
            Some(interval) => self.show_interval(interval, member),
            None => self.brief(set, self.types.set_of(member.base())).unwrap_or_default(),
        }
    }

    pub(in crate::eval) fn show_interval(&self, interval: Interval, member: Ty) -> String {
        let end = |end: i64| {
            let ty = if interval.is_empty() { Ty::INT } else { member };
            self.brief(&Value::from_bound(end), ty).unwrap_or_else(|| end.to_string())
        };
        format!("{}..{}", end(interval.low), end(interval.high))
    }

    /// `1..3, 1..2`, with `_` for one that is open.
    pub(in crate::eval) fn show_index_sets(
        &self,
        sets: impl Iterator<Item = Option<Interval>>,
        array: Ty,
    ) -> String {
        let show = |(dimension, set): (usize, Option<Interval>)| match set {
            Some(set) => self.show_interval(set, self.index_type(array, dimension)),
            None => "_".to_owned(),
        };
        sets.enumerate().map(show).collect::<Vec<_>>().join(", ")
    }
}

impl Printer<'_, '_> {
    fn push(&mut self, text: &str) -> Result<(), Cut> {
        self.text += text;
        if self.text.len() > self.limit { Err(Cut::TooLong) } else { Ok(()) }
    }

    fn list<T>(
        &mut self,
        [open, separator, close]: [&str; 3],
        items: impl Iterator<Item = T>,
        mut print: impl FnMut(&mut Self, T) -> Result<(), Cut>,
    ) -> Result<(), Cut> {
        self.push(open)?;
        for (position, item) in items.enumerate() {
            self.push(if position > 0 { separator } else { "" })?;
            print(self, item)?;
        }
        self.push(close)
    }

    fn value(&mut self, value: &Value, ty: Ty) -> Result<(), Cut> {
        let types = self.runtime.types;
        let names = &self.runtime.core.program.ast.names;
        let element = types.element(ty).unwrap_or(Ty::ERROR);
        match (value, types.kind(ty)) {
            (Value::Tagged(tagged), _) => self.value(&tagged.1, tagged.0),
            (&Value::Int(number), _) if self.runtime.is_keyed(ty) => {
                let key = self.runtime.as_key(number, ty);
                match key.and_then(|key| self.runtime.behind_key(key)) {
                    Some((own, member)) if types.is_enum(own) => self.member(own, member),
                    _ => Err(Cut::Unknown),
                }
            }
            (Value::Absent, _) => self.push("<>"),
            (&Value::Int(member), Kind::Enum(_)) => self.member(ty, member),
            (&Value::Int(truth), Kind::Bool) => self.value(&Value::Bool(truth != 0), ty),
            (Value::Bool(value), _) => self.push(&value.to_string()),
            (Value::Int(value), _) => self.push(&value.to_string()),
            (Value::Infinity { is_negative }, _) => {
                self.push(if *is_negative { "-infinity" } else { "infinity" })
            }
            (&Value::Float(value), _) => self.push(&float_text(value)),
            (Value::String(text), _) => self.push(&quoted(text)),
            (Value::Set(set), _) => self.int_set(set, element),
            (Value::FloatSet(set), _) if set.is_discrete() && set.ranges().len() != 1 => {
                self.list(["{", ",", "}"], set.ranges().iter(), |printer, range| {
                    printer.push(&float_text(range.0))
                })
            }
            (Value::FloatSet(set), _) => {
                self.list(["", " union ", ""], set.ranges().iter(), |printer, &(low, high)| {
                    printer.push(&format!("{}..{}", float_text(low), float_text(high)))
                })
            }
            (Value::Array(set), Kind::Set(_)) => {
                self.list(["{", ", ", "}"], set.iter(), |printer, it| printer.value(&it, element))
            }
            (Value::Array(array), _) => {
                self.list(["[", ", ", "]"], array.iter(), |printer, it| printer.value(&it, element))
            }
            (Value::Tuple(values), Kind::Record(fields)) => {
                let order = types.positions_in_order(ty, names).into_iter();
                self.list(["(", ", ", ")"], order, |printer, position| {
                    printer.push(&format!("{}: ", names.quoted(fields[position].0)))?;
                    printer.value(values.get(position).ok_or(Cut::Unknown)?, fields[position].1)
                })
            }
            (Value::Tuple(values), Kind::Tuple(fields)) => {
                let close = if fields.len() == 1 { ",)" } else { ")" };
                self.list(["(", ", ", close], values.iter().zip(fields), |printer, (it, &ty)| {
                    printer.value(it, ty)
                })
            }
            _ => Err(Cut::Unknown),
        }
    }

    fn int_set(&mut self, set: &IntSet, member: Ty) -> Result<(), Cut> {
        let is_named = matches!(self.runtime.types.kind(member), Kind::Enum(_) | Kind::Bool)
            || self.runtime.is_keyed(member);
        let range = |printer: &mut Self, interval: &Interval| {
            printer.push(&printer.runtime.show_interval(*interval, Ty::INT))
        };
        match set.intervals() {
            [interval] if !is_named => range(self, interval),
            intervals if !set.is_finite() => {
                self.list(["", " union ", ""], intervals.iter(), range)
            }
            _ => {
                let separator = if is_named && member.base() != Ty::BOOL { ", " } else { "," };
                self.list(["{", separator, "}"], set.iter(), |printer, it| {
                    printer.value(&Value::Int(it), member)
                })
            }
        }
    }

    fn member(&mut self, ty: Ty, member: i64) -> Result<(), Cut> {
        let (runtime, names) = (self.runtime, &self.runtime.core.program.ast.names);
        let part = runtime.universe.part_with(ty, member).ok_or(Cut::Unknown)?;
        let quotes = self.quotes_members;
        let spelling = |name| if quotes { names.quoted(name) } else { names[name].into() };
        match (part.map(|part| (part, part.kind)), runtime.types.kind(ty)) {
            (Some((_, PartKind::Member(name))), _) => self.push(&spelling(name)),
            (Some((part, PartKind::Constructor(name, ty))), _) => {
                let argument = part.argument_of(member).ok_or(Cut::Unknown)?;
                self.push(&format!("{}(", spelling(name)))?;
                self.value(&Value::Int(argument), ty)?;
                self.push(")")
            }
            (_, &Kind::Enum(name)) => {
                self.push(&format!("to_enum({},{member})", names.quoted(name)))
            }
            _ => Err(Cut::Unknown),
        }
    }
}

fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '\n' => quoted += "\\n",
            '\t' => quoted += "\\t",
            '"' | '\\' => _ = write!(quoted, "\\{character}"),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}

/// Sixteen digits without the zeros at their end, always with a point or an exponent.
fn float_text(value: f64) -> String {
    let scientific = format!("{value:.15e}");
    let Some((digits, exponent)) = scientific.split_once('e') else {
        return if value < 0.0 { "-infinity" } else { "infinity" }.to_owned();
    };
    let exponent: i32 = exponent.parse().unwrap_or_default();
    if !(-4..16).contains(&exponent) {
        return format!("{}e{exponent:+03}", digits.trim_end_matches('0').trim_end_matches('.'));
    }
    let text = format!("{value:.*}", (15 - exponent) as usize);
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}.{:0<1}", fraction.trim_end_matches('0'))
}
