//! Linear terms, ranges between them, and arrays over such ranges.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use crate::eval::value::{Array, Elements, Interval, Value};

/// Inputs sort first, and counters in the order in which they come into scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::eval) enum Atom {
    /// It stands for missing data, and has one value in each instance.
    Input(u32),
    /// It has one value in each iteration.
    Counter(u32),
}

/// A constant plus multiples of atoms. An operation that overflows gives `None`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::eval) struct Term {
    pub(super) constant: i64,
    /// Sorted, with no coefficient of 0.
    pub(super) parts: SmallVec<[(Atom, i64); 2]>,
}

impl Term {
    pub(in crate::eval) fn as_constant(&self) -> Option<i64> {
        self.parts.is_empty().then_some(self.constant)
    }

    pub(in crate::eval) fn coefficient(&self, atom: Atom) -> i64 {
        self.parts.iter().find(|part| part.0 == atom).map_or(0, |part| part.1)
    }

    pub(in crate::eval) fn last_atom(&self) -> Option<Atom> {
        self.parts.last().map(|part| part.0)
    }

    pub(in crate::eval) fn has_counters(&self) -> bool {
        matches!(self.last_atom(), Some(Atom::Counter(_)))
    }

    /// `self + factor * other`.
    pub(in crate::eval) fn add_multiple(&self, factor: i64, other: &Term) -> Option<Term> {
        let mut sum = self.plus(other.constant.checked_mul(factor)?)?;
        for &(atom, coefficient) in &other.parts {
            let added = coefficient.checked_mul(factor)?;
            match sum.parts.binary_search_by_key(&atom, |part| part.0) {
                Ok(found) => sum.parts[found].1 = sum.parts[found].1.checked_add(added)?,
                Err(place) => sum.parts.insert(place, (atom, added)),
            }
        }
        sum.parts.retain(|part| part.1 != 0);
        Some(sum).filter(|sum| sum.parts.len() <= LONGEST)
    }

    pub(in crate::eval) fn plus(&self, constant: i64) -> Option<Term> {
        Some(Term { constant: self.constant.checked_add(constant)?, parts: self.parts.clone() })
    }

    pub(in crate::eval) fn minus(&self, other: &Term) -> Option<Term> {
        self.add_multiple(-1, other)
    }

    pub(in crate::eval) fn times(&self, factor: i64) -> Option<Term> {
        Term::from(0).add_multiple(factor, self)
    }

    /// The term that is at least 0 exactly where this one is not.
    pub(in crate::eval) fn opposite(&self) -> Option<Term> {
        Term::from(-1).minus(self)
    }

    pub(in crate::eval) fn substitute(&self, atom: Atom, value: &Term) -> Option<Term> {
        self.add_multiple(self.coefficient(atom), &value.minus(&atom.into())?)
    }
}

/// A longer term is of no use in a proof or a message.
const LONGEST: usize = 12;

impl From<i64> for Term {
    fn from(constant: i64) -> Term {
        Term { constant, parts: SmallVec::new() }
    }
}

impl From<Atom> for Term {
    fn from(atom: Atom) -> Term {
        Term { constant: 0, parts: smallvec![(atom, 1)] }
    }
}

/// `low..high`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::eval) struct SymbolicRange {
    pub(in crate::eval) low: Term,
    pub(in crate::eval) high: Term,
}

impl SymbolicRange {
    /// The number of members, where there are any.
    pub(in crate::eval) fn len(&self) -> Option<Term> {
        self.high.minus(&self.low)?.plus(1)
    }

    pub(in crate::eval) fn first(length: Term) -> SymbolicRange {
        SymbolicRange { low: 1.into(), high: length }
    }

    pub(in crate::eval) fn as_interval(&self) -> Option<Interval> {
        Some(Interval { low: self.low.as_constant()?, high: self.high.as_constant()? })
    }
}

impl From<Interval> for SymbolicRange {
    fn from(interval: Interval) -> SymbolicRange {
        SymbolicRange { low: interval.low.into(), high: interval.high.into() }
    }
}

/// An array of unknown elements, of whose index sets at least one has an atom in it.
#[derive(Debug)]
pub(in crate::eval) struct SymbolicArray {
    pub(in crate::eval) index_sets: Vec<SymbolicRange>,
    /// What stands for every element.
    pub(in crate::eval) each: Value,
}

impl SymbolicArray {
    pub(in crate::eval) fn list(length: Term, each: Value) -> SymbolicArray {
        SymbolicArray { index_sets: vec![SymbolicRange::first(length)], each }
    }
}

impl From<Term> for Value {
    fn from(term: Term) -> Value {
        term.as_constant().map_or_else(|| Value::Term(Rc::new(term)), Value::Int)
    }
}

impl From<SymbolicRange> for Value {
    fn from(range: SymbolicRange) -> Value {
        range.as_interval().map_or_else(|| Value::SymbolicRange(Rc::new(range)), Value::from)
    }
}

impl From<SymbolicArray> for Value {
    fn from(array: SymbolicArray) -> Value {
        let Some(index_sets) = array
            .index_sets
            .iter()
            .map(SymbolicRange::as_interval)
            .collect::<Option<SmallVec<_>>>()
        else {
            return Value::SymbolicArray(Rc::new(array));
        };
        let size = Array::size(&index_sets);
        let elements = Elements::Repeated(array.each, size).into();
        (size <= u32::MAX as usize).then_some(Array { index_sets, elements }).into()
    }
}

impl Value {
    pub(in crate::eval) fn as_term(&self) -> Option<Term> {
        match self {
            Value::Term(term) => Some(Term::clone(term)),
            _ => self.as_int().map(Term::from),
        }
    }

    /// The ends of a set that may have no gaps.
    pub(in crate::eval) fn as_range(&self) -> Option<SymbolicRange> {
        match self {
            Value::SymbolicRange(range) => Some(SymbolicRange::clone(range)),
            _ => self.as_set()?.as_interval().filter(|it| it.is_finite()).map(SymbolicRange::from),
        }
    }

    pub(in crate::eval) fn index_ranges(&self) -> Option<Vec<SymbolicRange>> {
        match self {
            Value::SymbolicArray(array) => Some(array.index_sets.clone()),
            _ => Some(self.as_array()?.index_sets.iter().map(|&set| set.into()).collect()),
        }
    }
}
