//! The shapes of arrays: reading them, changing them and joining arrays.

use std::rc::Rc;

use super::{Invocation, Outcome, PrimitiveError, undefined};
use crate::diagnostics::{Fault, Quote};
use crate::eval::budget::{Budget, Exhausted};
use crate::eval::value::{Array, Elements, IntSet, Interval, Value};
use crate::syntax::Known;
use crate::types::Kind;

/// The most elements that an array of unknown origin is taken to have.
const LARGEST: usize = u32::MAX as usize;

/// `index_set` and its kin.
pub(super) fn index_set(known: Known, values: &[Value]) -> Option<Interval> {
    values.first()?.as_array()?.index_sets.get(known.index_set_dimension()?).copied()
}

pub(super) fn measure(known: Known, values: &[Value]) -> Value {
    match (known, values) {
        (Known::Length, [Value::Array(array)]) => i64::try_from(array.len()).ok().into(),
        (Known::IndexSetsAgree, [Value::Array(left), Value::Array(right)]) => {
            left.has_index_sets_of(right).into()
        }
        _ => Value::Missing,
    }
}

impl Invocation<'_, '_> {
    /// `array1d` and its kin.
    pub(super) fn reshape(&self) -> Outcome {
        let (sets, array) = match self.values {
            [Value::Array(array)] => {
                return Ok(array.reshaped(&[Interval::first(array.len())]).into());
            }
            [] | [_] => return Ok(Value::Missing),
            [sets @ .., array] => (sets, array),
        };
        for (position, set) in sets.iter().enumerate() {
            if let Some(fault) = self.runtime.gaps(set, self.runtime.types.leaf(self.ty(position)))
            {
                return Err(PrimitiveError::Stops(self.place(position), Box::new(fault)));
            }
        }
        let index_sets = sets.iter().map(|set| set.as_set().and_then(IntSet::as_interval));
        let Some(mut index_sets) = index_sets.collect::<Option<Vec<_>>>() else {
            return Ok(Value::Missing);
        };
        // One index set may lack its upper end, and is then as long as the elements need.
        if let Some(open) =
            index_sets.iter().position(|it| it.high == i64::MAX && it.low != i64::MIN)
        {
            let Some(array) = array.as_array() else { return Ok(Value::Missing) };
            index_sets[open].high = index_sets[open].low;
            let length = array.len().checked_div(Array::size(&index_sets)).unwrap_or(0);
            index_sets[open].high = index_sets[open].low.saturating_add(length as i64 - 1);
        }
        self.with_index_sets(array, &index_sets)
    }

    /// `arrayXd`.
    pub(super) fn reshape_like(&self) -> Outcome {
        let [Value::Array(model), array] = self.values else { return Ok(Value::Missing) };
        // MiniZinc does not compare the sizes, and what it then makes has no proper shape.
        if array.as_array().is_some_and(|array| array.len() != model.len()) {
            return Ok(Value::Missing);
        }
        self.with_index_sets(array, &model.index_sets)
    }

    fn with_index_sets(&self, array: &Value, sets: &[Interval]) -> Outcome {
        let size = Array::size(sets);
        match array.as_array() {
            Some(array) if array.len() == size => Ok(array.reshaped(sets).into()),
            Some(array) => {
                let fault = Fault::ElementCount {
                    function: self.name(),
                    index_sets: self
                        .runtime
                        .show_index_sets(sets.iter().copied().map(Some), self.call.ty),
                    expected: size,
                    found: array.len(),
                };
                self.error(fault)
            }
            None if size > LARGEST => Ok(Value::Missing),
            None => {
                let each =
                    Value::unknown_from([array], self.runtime.types.has_decisions(self.call.ty));
                Ok(Array::list(Elements::Repeated(each, size)).reshaped(sets).into())
            }
        }
    }

    /// `++`, on strings and along the first dimension of arrays.
    pub(super) fn concatenate(&self) -> Outcome {
        let (left, right) = match self.values {
            [Value::Array(left), Value::Array(right)] => (left, right),
            [Value::Tuple(left), Value::Tuple(right)] => return self.joined_fields(left, right),
            _ => return self.joined("", self.values.iter().cloned()),
        };
        let (Some((first, rest)), Some((second, others))) =
            (left.index_sets.split_first(), right.index_sets.split_first())
        else {
            return Ok(Value::Missing);
        };
        let rows = first.len().saturating_add(second.len());
        let size = left.len().saturating_add(right.len());
        let agree = rest.iter().zip(others).all(|(left, &right)| left.is_same_set(right));
        if rest.len() == others.len() && !agree {
            return self.different_index_sets([left, right]);
        }
        if rest.len() != others.len() || rows.max(size) > LARGEST {
            return Ok(Value::Missing);
        }
        let elements = if [left, right].iter().all(|it| it.len() == 0 || it.elements.are_unknown())
        {
            let is_var = self.runtime.types.has_decisions(self.call.ty);
            Elements::Repeated(Value::unknown_from(self.values, is_var), size)
        } else {
            self.spend(size)?;
            left.iter().chain(right.iter()).collect()
        };
        let index_sets = [Interval::first(rows)].into_iter().chain(rest.iter().copied()).collect();
        Ok(Array { index_sets, elements: elements.into() }.into())
    }

    /// `++` on tuples, and on records, whose fields are in the order of their names.
    fn joined_fields(&self, left: &[Value], right: &[Value]) -> Outcome {
        self.spend(left.len() + right.len())?;
        let names =
            [0, 1].into_iter().flat_map(|side| match self.runtime.types.kind(self.ty(side)) {
                Kind::Record(fields) => &fields[..],
                _ => &[],
            });
        let names = names.map(|field| Some(field.0)).chain(std::iter::repeat(None));
        let mut fields: Vec<_> = names.zip(left.iter().chain(right).cloned()).collect();
        fields.sort_by_key(|(name, _)| *name);
        Ok(Vec::from_iter(fields.into_iter().map(|(_, field)| field)).into())
    }

    /// `row` and `col`.
    pub(super) fn line(&self, known: Known) -> Outcome {
        let [Value::Array(array), Value::Int(index)] = self.values else {
            return Ok(Value::Missing);
        };
        let [rows, columns] = array.index_sets[..] else { return Ok(Value::Missing) };
        let (dimension, along, across, step) = match known {
            Known::Row => (0, columns, columns.len(), 1),
            _ => (1, rows, 1, columns.len()),
        };
        let choices = array.index_sets[dimension];
        if !choices.contains(*index) {
            let ty = self.runtime.index_type(self.ty(0), dimension);
            let fault = Fault::OutOfRange {
                array: self.place(0),
                dimension: Some(dimension + 1),
                index: self
                    .runtime
                    .brief(&Value::Int(*index), ty)
                    .map_or(Quote::Source(self.place(1)), Quote::Text),
                index_set: self.runtime.show_interval(choices, ty),
            };
            return undefined(fault);
        }
        let elements = match &*array.elements {
            Elements::Repeated(each, _) => Elements::Repeated(each.clone(), along.len()),
            elements => {
                self.spend(along.len())?;
                let offset = index.abs_diff(choices.low) as usize;
                (0..along.len()).map(|it| elements.get(offset * across + it * step)).collect()
            }
        };
        Ok(Array::list(elements).reshaped(&[along]).into())
    }
}

/// `++` on a list or a string that nothing else holds, so that a long chain copies nothing. Tells
/// whether it could be done.
pub(in crate::eval) fn append_in_place(
    budget: &Budget,
    left: &mut Value,
    right: &Value,
) -> Result<bool, Exhausted> {
    match (left, right) {
        (Value::String(left), Value::String(right)) => {
            budget.spend(right.len() / 4)?;
            Ok(Rc::get_mut(left).map(|text| text.push_str(right)).is_some())
        }
        (Value::Array(left), Value::Array(right)) if !right.elements.are_unknown() => {
            let Some(Array { index_sets, elements }) = Rc::get_mut(left) else { return Ok(false) };
            let is_listed = |it: &&mut Elements| !matches!(it, Elements::Repeated(..));
            let ([index_set], Some(elements)) =
                (&mut index_sets[..], Rc::get_mut(elements).filter(is_listed))
            else {
                return Ok(false);
            };
            budget.spend(right.len())?;
            elements.extend(right.iter());
            *index_set = Interval::first(elements.len());
            Ok(true)
        }
        _ => Ok(false),
    }
}
