//! Values as MiniZinc's `show` prints them, and in short for messages.

mod json;

use std::fmt::Write;

use super::value::{IntSet, Interval, Value};
use super::{Eval, Evaluator, Stop};
use crate::syntax::{EnumCase, Name};
use crate::types::{Kind, Ty};

/// The characters of a value in a message.
const BRIEF: usize = 60;

/// Why a value was not printed to its end.
enum Cut {
    Unknown,
    TooLong,
}

struct Printer<'e, 'a> {
    evaluator: &'e Evaluator<'a>,
    text: String,
    limit: usize,
}

impl Evaluator<'_> {
    /// `None` if a part is unknown.
    pub(super) fn show_within_budget(&mut self, value: &Value, ty: Ty) -> Eval<Option<String>> {
        if value.is_unknown() {
            return Ok(None);
        }
        self.print_within_budget(|printer| printer.value(value, ty))
    }

    fn print_within_budget(
        &mut self,
        print: impl FnOnce(&mut Printer) -> Result<(), Cut>,
    ) -> Eval<Option<String>> {
        // The body of a generic function has `int` for the enum that MiniZinc would print.
        if self.is_in_generic_function() {
            return Ok(None);
        }
        let mut printer =
            Printer { evaluator: self, text: String::new(), limit: self.budget.left() };
        let outcome = print(&mut printer);
        let text = printer.text;
        self.spend(text.len() / 4)?;
        match outcome {
            Ok(()) => Ok(Some(text)),
            Err(Cut::Unknown) => Ok(None),
            Err(Cut::TooLong) => Err(Stop::Exhausted),
        }
    }

    /// The value for a message, cut short if it is long.
    pub(super) fn brief(&self, value: &Value, ty: Ty) -> Option<String> {
        let mut printer = Printer { evaluator: self, text: String::new(), limit: BRIEF };
        match printer.value(value, ty) {
            Ok(()) => Some(printer.text),
            Err(Cut::Unknown) => None,
            Err(Cut::TooLong) => Some(printer.text.chars().take(BRIEF).chain(['…']).collect()),
        }
    }

    /// A set whose members have the type `member`, as a range where it is one.
    pub(super) fn brief_set(&self, set: &Value, member: Ty) -> String {
        match set.as_set().and_then(IntSet::as_interval) {
            Some(interval) => self.show_interval(interval, member),
            None => self.brief(set, self.types.set_of(member.base())).unwrap_or_default(),
        }
    }

    pub(super) fn show_interval(&self, interval: Interval, member: Ty) -> String {
        let end = |end: i64| {
            let ty = if interval.is_empty() { Ty::INT } else { member };
            self.brief(&Value::from_bound(end), ty).unwrap_or_else(|| end.to_string())
        };
        format!("{}..{}", end(interval.low), end(interval.high))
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
        let types = self.evaluator.types;
        let names = &self.evaluator.ast.names;
        let element = types.element(ty).unwrap_or(Ty::ERROR);
        match (value, types.kind(ty)) {
            (Value::Unknown | Value::Closure(_), _) => Err(Cut::Unknown),
            (Value::Term(_) | Value::Range(_) | Value::Shape(_) | Value::Condition(_), _) => {
                Err(Cut::Unknown)
            }
            (Value::Member(member), _) => self.value(&member.1, member.0),
            (Value::Int(_), _) if types.is_graph_type(ty) => Err(Cut::Unknown),
            (Value::Absent, _) => self.push("<>"),
            (&Value::Int(member), &Kind::Enum(name)) => self.member(name, member),
            (&Value::Int(truth), Kind::Bool) => self.value(&Value::Bool(truth != 0), ty),
            (Value::Bool(value), _) => self.push(&value.to_string()),
            (Value::Int(value), _) => self.push(&value.to_string()),
            (Value::Infinity { is_negative }, _) => {
                self.push(if *is_negative { "-infinity" } else { "infinity" })
            }
            (&Value::Float(value), _) => self.push(&float_text(value)),
            (Value::String(text), _) => self.push(&quoted(text)),
            (Value::Set(set), _) if self.evaluator.is_tagged(element) => {
                let numbering = self.evaluator.numberings.get(&element).cloned().flatten();
                self.list(["{", ", ", "}"], set.iter(), |printer, number| {
                    let member = numbering.as_ref().and_then(|it| it.value(number));
                    printer.value(&member.into(), element)
                })
            }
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
            (Value::Tuple(_), _) => Err(Cut::Unknown),
        }
    }

    fn int_set(&mut self, set: &IntSet, member: Ty) -> Result<(), Cut> {
        let is_named = matches!(self.evaluator.types.kind(member), Kind::Enum(_) | Kind::Bool);
        let range = |printer: &mut Self, interval: &Interval| {
            printer.push(&printer.evaluator.show_interval(*interval, Ty::INT))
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

    fn member(&mut self, name: Name, member: i64) -> Result<(), Cut> {
        let Evaluator { ast, types, .. } = *self.evaluator;
        let enumeration = self.evaluator.enums.get(&name).ok_or(Cut::Unknown)?;
        let text =
            |pattern| ast.binding(pattern).map(|name| ast.names.quoted(name)).ok_or(Cut::Unknown);
        match enumeration.part_with(member).map(|part| (part, part.case)) {
            Some((_, EnumCase::Member(pattern))) => self.push(&text(pattern)?),
            Some((part, EnumCase::Constructor { name, set, .. })) => {
                let argument = part.argument_of(member).ok_or(Cut::Unknown)?;
                let ty = types.element(self.evaluator.type_of(set)).unwrap_or(Ty::INT);
                self.push(&format!("{}(", text(name)?))?;
                self.value(&Value::Int(argument), ty)?;
                self.push(")")
            }
            _ => self.push(&format!("to_enum({},{member})", ast.names.quoted(name))),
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
