//! Linear terms, ranges between them, and arrays over such ranges.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use crate::eval::value::{Array, Elements, Interval, Value};

/// Parameters sort first, and locals in the order in which they come into scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::eval) enum Symbol {
    /// It has one value in each instance.
    Parameter(u32),
    /// It has one value in each iteration.
    Local(u32),
}

/// A constant plus multiples of symbols. An operation that overflows gives `None`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::eval) struct Term {
    pub(super) constant: i64,
    /// Sorted, with no coefficient of 0.
    pub(super) parts: SmallVec<[(Symbol, i64); 2]>,
}

impl Term {
    pub(super) fn as_constant(&self) -> Option<i64> {
        self.parts.is_empty().then_some(self.constant)
    }

    pub(super) fn coefficient(&self, symbol: Symbol) -> i64 {
        self.parts.iter().find(|part| part.0 == symbol).map_or(0, |part| part.1)
    }

    pub(super) fn last_symbol(&self) -> Option<Symbol> {
        self.parts.last().map(|part| part.0)
    }

    pub(super) fn has_locals(&self) -> bool {
        matches!(self.last_symbol(), Some(Symbol::Local(_)))
    }

    /// `self + factor * other`.
    pub(super) fn add_multiple(&self, factor: i64, other: &Term) -> Option<Term> {
        let mut sum = self.plus(other.constant.checked_mul(factor)?)?;
        for &(symbol, coefficient) in &other.parts {
            let added = coefficient.checked_mul(factor)?;
            match sum.parts.binary_search_by_key(&symbol, |part| part.0) {
                Ok(found) => sum.parts[found].1 = sum.parts[found].1.checked_add(added)?,
                Err(place) => sum.parts.insert(place, (symbol, added)),
            }
        }
        sum.parts.retain(|part| part.1 != 0);
        Some(sum).filter(|sum| sum.parts.len() <= LONGEST)
    }

    pub(super) fn plus(&self, constant: i64) -> Option<Term> {
        Some(Term { constant: self.constant.checked_add(constant)?, parts: self.parts.clone() })
    }

    pub(super) fn minus(&self, other: &Term) -> Option<Term> {
        self.add_multiple(-1, other)
    }

    pub(super) fn times(&self, factor: i64) -> Option<Term> {
        Term::from(0).add_multiple(factor, self)
    }

    /// The term that is at least 0 exactly where this one is not.
    pub(super) fn opposite(&self) -> Option<Term> {
        Term::from(-1).minus(self)
    }

    pub(super) fn substitute(&self, symbol: Symbol, value: &Term) -> Option<Term> {
        self.add_multiple(self.coefficient(symbol), &value.minus(&symbol.into())?)
    }
}

/// A longer term is of no use in a proof or a message.
const LONGEST: usize = 12;

impl From<i64> for Term {
    fn from(constant: i64) -> Term {
        Term { constant, parts: SmallVec::new() }
    }
}

impl From<Symbol> for Term {
    fn from(symbol: Symbol) -> Term {
        Term { constant: 0, parts: smallvec![(symbol, 1)] }
    }
}

/// `low..high`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::eval) struct Bounds {
    pub(super) low: Term,
    pub(super) high: Term,
}

impl Bounds {
    /// The number of members, where there are any.
    pub(super) fn len(&self) -> Option<Term> {
        self.high.minus(&self.low)?.plus(1)
    }

    pub(super) fn first(length: Term) -> Bounds {
        Bounds { low: 1.into(), high: length }
    }

    fn as_interval(&self) -> Option<Interval> {
        Some(Interval { low: self.low.as_constant()?, high: self.high.as_constant()? })
    }
}

impl From<Interval> for Bounds {
    fn from(interval: Interval) -> Bounds {
        Bounds { low: interval.low.into(), high: interval.high.into() }
    }
}

/// An array of unknown elements, of whose index sets at least one has a symbol in it.
#[derive(Debug)]
pub(in crate::eval) struct Shape(pub(super) Vec<Bounds>);

impl From<Term> for Value {
    fn from(term: Term) -> Value {
        term.as_constant().map_or_else(|| Value::Term(Rc::new(term)), Value::Int)
    }
}

impl From<Bounds> for Value {
    fn from(bounds: Bounds) -> Value {
        bounds.as_interval().map_or_else(|| Value::Range(Rc::new(bounds)), Value::from)
    }
}

impl From<Shape> for Value {
    fn from(shape: Shape) -> Value {
        let Some(index_sets) =
            shape.0.iter().map(Bounds::as_interval).collect::<Option<SmallVec<_>>>()
        else {
            return Value::Shape(Rc::new(shape));
        };
        let size = Array::size(&index_sets);
        let elements = Elements::Repeated(Value::Unknown, size).into();
        (size <= u32::MAX as usize).then_some(Array { index_sets, elements }).into()
    }
}

impl Value {
    pub(in crate::eval) fn is_symbolic(&self) -> bool {
        matches!(self, Value::Term(_) | Value::Range(_) | Value::Shape(_) | Value::Condition(_))
    }

    pub(super) fn as_term(&self) -> Option<Term> {
        match self {
            Value::Term(term) => Some(Term::clone(term)),
            _ => self.as_int().map(Term::from),
        }
    }

    /// The ends of a set that may have no gaps.
    pub(in crate::eval) fn as_bounds(&self) -> Option<Bounds> {
        match self {
            Value::Range(bounds) => Some(Bounds::clone(bounds)),
            _ => self.as_set()?.as_interval().filter(|it| it.is_finite()).map(Bounds::from),
        }
    }

    pub(super) fn index_bounds(&self) -> Option<Vec<Bounds>> {
        match self {
            Value::Shape(shape) => Some(shape.0.clone()),
            _ => Some(self.as_array()?.index_sets.iter().map(|&set| set.into()).collect()),
        }
    }
}
