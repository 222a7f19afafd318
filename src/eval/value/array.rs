//! Arrays of any number of dimensions, with their elements stored flat, row by row.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use super::{Interval, Value};

#[derive(Clone, Debug)]
pub(in crate::eval) struct Array {
    /// The product of their lengths is the number of elements.
    pub(in crate::eval) index_sets: SmallVec<[Interval; 2]>,
    /// Shared, since giving an array other index sets copies nothing.
    pub(in crate::eval) elements: Rc<Elements>,
}

impl Array {
    /// The array over `1..n`.
    pub(in crate::eval) fn list(elements: Elements) -> Array {
        Array {
            index_sets: smallvec![Interval::first(elements.len())],
            elements: Rc::new(elements),
        }
    }

    /// The number of elements that these index sets take. It saturates.
    pub(in crate::eval) fn size(index_sets: &[Interval]) -> usize {
        index_sets.iter().fold(1, |size, set| set.len().saturating_mul(size))
    }

    pub(in crate::eval) fn len(&self) -> usize {
        self.elements.len()
    }

    pub(in crate::eval) fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = Value> + DoubleEndedIterator {
        (0..self.len()).map(|position| self.elements.get(position))
    }

    pub(in crate::eval) fn has_index_sets_of(&self, other: &Array) -> bool {
        let mut pairs = self.index_sets.iter().zip(&other.index_sets);
        self.index_sets.len() == other.index_sets.len()
            && pairs.all(|(own, &theirs)| own.is_same_set(theirs))
    }

    /// The same elements under index sets of the same size.
    pub(in crate::eval) fn reshaped(&self, index_sets: &[Interval]) -> Array {
        Array { index_sets: index_sets.into(), elements: self.elements.clone() }
    }

    /// The same index sets over as many other elements.
    pub(in crate::eval) fn with_elements(&self, elements: Elements) -> Array {
        Array { index_sets: self.index_sets.clone(), elements: Rc::new(elements) }
    }

    /// The same array, for decisions that are no longer those with the declared bounds.
    pub(in crate::eval) fn without_bounds(&self) -> Array {
        match &*self.elements {
            Elements::Repeated(each, count) => {
                self.with_elements(Elements::Repeated(each.without_bounds(), *count))
            }
            _ => self.clone(),
        }
    }

    /// The flat position of the element at `indices`, if they are numbers and in range.
    #[inline]
    pub(in crate::eval) fn position(&self, indices: &[Value]) -> Option<usize> {
        (indices.len() == self.index_sets.len()).then_some(())?;
        indices.iter().zip(&self.index_sets).try_fold(0, |outer: usize, (index, set)| {
            let index = index.as_int().filter(|&it| set.contains(it))?;
            Some(outer * set.len() + index.abs_diff(set.low) as usize)
        })
    }

    /// The elements within these parts of the index sets.
    pub(in crate::eval) fn block(&self, block: &[Interval]) -> Elements {
        let position = |mut within: usize| {
            let (mut position, mut stride) = (0, 1);
            for (part, all) in block.iter().zip(&self.index_sets).rev() {
                position += (part.low.abs_diff(all.low) as usize + within % part.len()) * stride;
                within /= part.len();
                stride *= all.len();
            }
            position
        };
        match &*self.elements {
            Elements::Repeated(each, _) => Elements::Repeated(each.clone(), Array::size(block)),
            elements => (0..Array::size(block)).map(|it| elements.get(position(it))).collect(),
        }
    }

    /// The indices of the element at a flat position.
    pub(in crate::eval) fn indices(&self, mut position: usize) -> Vec<i64> {
        let mut indices = vec![0; self.index_sets.len()];
        for (index, set) in indices.iter_mut().zip(&self.index_sets).rev() {
            *index = set.low + (position % set.len()) as i64;
            position /= set.len();
        }
        indices
    }
}

/// A list that takes the most compact form that its values allow.
#[derive(Clone, Debug)]
pub(in crate::eval) enum Elements {
    /// So many times one value, which for an array of decisions is unknown.
    Repeated(Value, usize),
    Ints(Vec<i64>),
    Floats(Vec<f64>),
    Values(Vec<Value>),
}

impl Default for Elements {
    fn default() -> Elements {
        Elements::Repeated(Value::Missing, 0)
    }
}

impl Elements {
    pub(in crate::eval) fn len(&self) -> usize {
        match self {
            Elements::Repeated(_, count) => *count,
            Elements::Ints(values) => values.len(),
            Elements::Floats(values) => values.len(),
            Elements::Values(values) => values.len(),
        }
    }

    #[inline]
    pub(in crate::eval) fn get(&self, position: usize) -> Value {
        match self {
            Elements::Repeated(value, _) => value.clone(),
            Elements::Ints(values) => Value::Int(values[position]),
            Elements::Floats(values) => Value::Float(values[position]),
            Elements::Values(values) => values[position].clone(),
        }
    }

    /// Whether there are elements, and nothing is known of any.
    pub(in crate::eval) fn are_unknown(&self) -> bool {
        matches!(self, Elements::Repeated(each, 1..) if each.is_unknown())
    }

    #[inline]
    pub(in crate::eval) fn push(&mut self, value: Value) {
        match (&mut *self, value) {
            (Elements::Repeated(Value::Decision(all), count @ 1..), Value::Decision(bounds)) => {
                all.take_if(|all| Some(&*all) != bounds.as_ref());
                *count += 1;
            }
            (Elements::Repeated(Value::Missing, count @ 1..), Value::Missing) => *count += 1,
            (Elements::Ints(values), Value::Int(value)) => values.push(value),
            (Elements::Floats(values), Value::Float(value)) => values.push(value),
            (Elements::Values(values), value) => values.push(value),
            (Elements::Repeated(_, 0), Value::Int(value)) => *self = Elements::Ints(vec![value]),
            (Elements::Repeated(_, 0), Value::Float(value)) => {
                *self = Elements::Floats(vec![value])
            }
            (Elements::Repeated(_, 0), value) if value.is_unknown() && !value.is_variable() => {
                *self = Elements::Repeated(value, 1)
            }
            (_, value) => {
                let earlier = (0..self.len()).map(|position| self.get(position));
                *self = Elements::Values(earlier.chain([value]).collect());
            }
        }
    }

    pub(in crate::eval) fn extend_with_ints(&mut self, more: &[i64]) {
        match self {
            Elements::Ints(values) => values.extend_from_slice(more),
            _ => self.extend(more.iter().copied().map(Value::Int)),
        }
    }
}

impl Extend<Value> for Elements {
    fn extend<I: IntoIterator<Item = Value>>(&mut self, values: I) {
        values.into_iter().for_each(|value| self.push(value));
    }
}

impl FromIterator<Value> for Elements {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Elements {
        let mut elements = Elements::default();
        elements.extend(values);
        elements
    }
}
