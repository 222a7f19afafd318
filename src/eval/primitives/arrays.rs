//! The shapes of arrays: reading them, changing them and joining arrays.

use std::rc::Rc;

use super::Invocation;
use crate::diagnostics::Fault;
use crate::eval::value::{Array, Elements, IntSet, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;
use crate::types::Ty;

/// The most elements that an array of unknown origin is taken to have.
const LARGEST: usize = u32::MAX as usize;

/// `index_set` and its kin.
pub(super) fn index_set(known: Known, values: &[Value]) -> Option<Interval> {
    values.first()?.as_array()?.index_sets.get(dimension_asked_by(known)?).copied()
}

/// The dimension, counted from 0, whose index set a function gives.
pub(in crate::eval) fn dimension_asked_by(known: Known) -> Option<usize> {
    use Known::*;
    Some(match known {
        IndexSet | IndexSet1of2 | IndexSet1of3 | IndexSet1of4 | IndexSet1of5 | IndexSet1of6 => 0,
        IndexSet2of2 | IndexSet2of3 | IndexSet2of4 | IndexSet2of5 | IndexSet2of6 => 1,
        IndexSet3of3 | IndexSet3of4 | IndexSet3of5 | IndexSet3of6 => 2,
        IndexSet4of4 | IndexSet4of5 | IndexSet4of6 => 3,
        IndexSet5of5 | IndexSet5of6 => 4,
        IndexSet6of6 => 5,
        _ => return None,
    })
}

pub(super) fn measure(known: Known, values: &[Value]) -> Value {
    match (known, values) {
        (Known::Length, [Value::Array(array)]) => i64::try_from(array.len()).ok().into(),
        (Known::IndexSetsAgree, [Value::Array(left), Value::Array(right)]) => {
            left.has_index_sets_of(right).into()
        }
        _ => Value::Unknown,
    }
}

impl Evaluator<'_> {
    /// `array1d` and its kin.
    pub(super) fn reshape(&mut self, call: &Invocation) -> Eval {
        let (sets, array) = match call.values {
            [Value::Array(array)] => {
                return Ok(array.reshaped(&[Interval::first(array.len())]).into());
            }
            [] | [_] => return Ok(Value::Unknown),
            [sets @ .., array] => (sets, array),
        };
        // An array that is keyed by nodes has a position for each, in their order.
        let numbered = |(set, &ty): (&Value, &Ty)| match (set, self.types.element(ty)) {
            (Value::Set(keys), Some(key)) if self.is_unnumbered(key) => {
                Interval::first(keys.len()).into()
            }
            _ => set.clone(),
        };
        let sets: Vec<Value> = sets.iter().zip(call.types).map(numbered).collect();
        for ((set, &argument), &ty) in sets.iter().zip(call.arguments).zip(call.types) {
            if let Some(fault) = self.gaps(set, self.types.element(ty).unwrap_or(Ty::INT)) {
                return self.error(argument, fault);
            }
        }
        let index_sets = sets.iter().map(|set| set.as_set().and_then(IntSet::as_interval));
        match index_sets.collect::<Option<Vec<_>>>() {
            Some(index_sets) => self.with_index_sets(array, &index_sets, call),
            None => Ok(Value::Unknown),
        }
    }

    /// `arrayXd`.
    pub(super) fn reshape_like(&mut self, call: &Invocation) -> Eval {
        let [Value::Array(model), array] = call.values else { return Ok(Value::Unknown) };
        // MiniZinc does not compare the sizes, and what it then makes has no proper shape.
        if array.as_array().is_some_and(|array| array.len() != model.len()) {
            return Ok(Value::Unknown);
        }
        self.with_index_sets(array, &model.index_sets, call)
    }

    fn with_index_sets(&mut self, array: &Value, sets: &[Interval], call: &Invocation) -> Eval {
        let size = Array::size(sets);
        match array.as_array() {
            Some(array) if array.len() == size => Ok(array.reshaped(sets).into()),
            Some(array) => {
                let fault = Fault::ElementCount {
                    function: self.callee_name(call.expr),
                    index_sets: self.show_index_sets(sets.iter().copied().map(Some), call.result),
                    expected: size,
                    found: array.len(),
                };
                self.error(call.expr, fault)
            }
            None if size > LARGEST => Ok(Value::Unknown),
            None => Ok(Array::list(Elements::Repeated(Value::Unknown, size)).reshaped(sets).into()),
        }
    }

    /// `++`, on strings and along the first dimension of arrays.
    pub(super) fn concatenate(&mut self, call: &Invocation) -> Eval {
        let [Value::Array(left), Value::Array(right)] = call.values else {
            return self.joined("", call.values.iter().cloned());
        };
        let (Some((first, rest)), Some((second, others))) =
            (left.index_sets.split_first(), right.index_sets.split_first())
        else {
            return Ok(Value::Unknown);
        };
        let rows = first.len().saturating_add(second.len());
        let size = left.len().saturating_add(right.len());
        if rest != others && left.len() > 0 && right.len() > 0 {
            return self.different_index_sets([left, right], call);
        }
        if rest != others || rows.max(size) > LARGEST {
            return Ok(Value::Unknown);
        }
        let elements = if [left, right].iter().all(|it| it.len() == 0 || it.elements.are_unknown())
        {
            Elements::Repeated(Value::Unknown, size)
        } else {
            self.spend(size)?;
            left.iter().chain(right.iter()).collect()
        };
        let index_sets = [Interval::first(rows)].into_iter().chain(rest.iter().copied()).collect();
        Ok(Array { index_sets, elements: elements.into() }.into())
    }

    /// `++` on a list or a string that nothing else holds, so that a long chain copies nothing.
    pub(in crate::eval) fn append_in_place(
        &mut self,
        left: &mut Value,
        right: &Value,
    ) -> Eval<bool> {
        match (left, right) {
            (Value::String(left), Value::String(right)) => {
                self.spend(right.len() / 4)?;
                Ok(Rc::get_mut(left).map(|text| text.push_str(right)).is_some())
            }
            (Value::Array(left), Value::Array(right)) if !right.elements.are_unknown() => {
                let Some(Array { index_sets, elements }) = Rc::get_mut(left) else {
                    return Ok(false);
                };
                let is_listed = |it: &&mut Elements| !matches!(it, Elements::Repeated(..));
                let ([index_set], Some(elements)) =
                    (&mut index_sets[..], Rc::get_mut(elements).filter(is_listed))
                else {
                    return Ok(false);
                };
                self.spend(right.len())?;
                elements.extend(right.iter());
                *index_set = Interval::first(elements.len());
                Ok(true)
            }
            _ => Ok(false),
        }
    }

    /// `row` and `col`.
    pub(super) fn line(&mut self, known: Known, call: &Invocation) -> Eval {
        let [Value::Array(array), Value::Int(index)] = call.values else {
            return Ok(Value::Unknown);
        };
        let [rows, columns] = array.index_sets[..] else { return Ok(Value::Unknown) };
        let (dimension, along, across, step) = match known {
            Known::Row => (0, columns, columns.len(), 1),
            _ => (1, rows, 1, columns.len()),
        };
        let choices = array.index_sets[dimension];
        if !choices.contains(*index) {
            let ty = self.index_type(call.types[0], dimension);
            let fault = Fault::OutOfRange {
                array: self.source(call.arguments[0]).chars().take(60).collect(),
                dimension: Some(dimension + 1),
                index: self.brief(&Value::Int(*index), ty).unwrap_or_default(),
                index_set: self.show_interval(choices, ty),
            };
            return self.undefined(call.expr, fault);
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
