//! Values as `showJSON` prints them.

use super::{Cut, PartKind, Printer, Runtime, Shown, float_text};
use crate::eval::value::{Array, Value};
use crate::types::{Kind, Ty};

/// What surrounds and separates the members of a set of numbers.
const NUMBERS: [&str; 3] = ["{ \"set\" : [", ",", "]}"];

impl Runtime<'_> {
    pub(in crate::eval) fn show_json(&self, value: &Value, ty: Ty) -> Shown {
        self.print_within_budget(|printer| printer.json(value, ty))
    }
}

impl Printer<'_, '_> {
    fn json(&mut self, value: &Value, ty: Ty) -> Result<(), Cut> {
        let types = self.runtime.types;
        let names = &self.runtime.core.program.ast.names;
        let element = types.element(ty).unwrap_or(Ty::ERROR);
        match (value, types.kind(ty)) {
            (Value::Absent, _) => self.push("null"),
            (Value::Int(_), Kind::Enum(_)) => self.json_member(value, ty),
            (Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::String(_), _) => {
                self.value(value, ty)
            }
            (Value::Set(set), _) if matches!(types.kind(element), Kind::Enum(_)) => {
                self.list(["{\"set\":[", ", ", "]}"], set.iter(), |printer, member| {
                    printer.json_member(&Value::Int(member), element)
                })
            }
            (Value::Set(set), _) if set.is_finite() => {
                self.list(NUMBERS, set.intervals().iter(), |printer, range| {
                    printer.json_range(&range.low.to_string(), &range.high.to_string())
                })
            }
            (Value::FloatSet(set), _) => {
                self.list(NUMBERS, set.ranges().iter(), |printer, range| {
                    printer.json_range(&float_text(range.0), &float_text(range.1))
                })
            }
            (Value::Array(array), _) => self.json_rows(array, 0, 0, element),
            (Value::Tuple(values), Kind::Record(fields)) => {
                let order = types.positions_in_order(ty, names).into_iter();
                self.list(["{", ", ", "}"], order, |printer, position| {
                    printer.push(&format!("\"{}\": ", &names[fields[position].0]))?;
                    printer.json(values.get(position).ok_or(Cut::Unknown)?, fields[position].1)
                })
            }
            (Value::Tuple(values), Kind::Tuple(fields)) => {
                let typed = values.iter().zip(fields);
                self.list(["[", ", ", "]"], typed, |printer, (it, &ty)| printer.json(it, ty))
            }
            _ => Err(Cut::Unknown),
        }
    }

    /// A member of an anonymous enum is not printed.
    fn json_member(&mut self, member: &Value, ty: Ty) -> Result<(), Cut> {
        let (names, number) =
            (&self.runtime.core.program.ast.names, member.as_int().ok_or(Cut::Unknown)?);
        let part = self.runtime.universe.part_with(ty, number).flatten().ok_or(Cut::Unknown)?;
        match part.kind {
            PartKind::Member(name) => self.push(&format!("{{\"e\":\"{}\"}}", &names[name])),
            PartKind::Constructor(name, argument) => {
                self.push(&format!("{{ \"c\" : \"{}\", \"e\" : ", &names[name]))?;
                self.json(&part.argument_of(number).into(), argument)?;
                self.push("}")
            }
            PartKind::Anonymous => Err(Cut::Unknown),
        }
    }

    fn json_range(&mut self, low: &str, high: &str) -> Result<(), Cut> {
        if low == high { self.push(low) } else { self.push(&format!("[{low},{high}]")) }
    }

    /// The block at position `outer` among the dimensions before `dimension`.
    fn json_rows(
        &mut self,
        array: &Array,
        dimension: usize,
        outer: usize,
        element: Ty,
    ) -> Result<(), Cut> {
        let Some(set) = array.index_sets.get(dimension) else {
            return self.json(&array.elements.get(outer), element);
        };
        self.list(["[", ", ", "]"], 0..set.len(), |printer, inner| {
            printer.json_rows(array, dimension + 1, outer * set.len() + inner, element)
        })
    }
}
