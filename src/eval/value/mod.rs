//! The values of par MiniZinc, and one more for all that is not known.
//!
//! A value does not know its type. A member of an enum is its position, and a record is a tuple
//! in the order of its type's fields; whoever needs more asks the checker's tables.

mod array;
mod float_set;
mod int_set;

use std::cmp::Ordering;
use std::rc::Rc;

pub(super) use array::{Array, Elements};
pub(super) use float_set::FloatSet;
pub(super) use int_set::{IntSet, Interval};

use super::extended::Closure;
use super::terms::{Bounds, Condition, Shape, Term};
use crate::types::Ty;

#[derive(Clone, Debug)]
pub(super) enum Value {
    /// A decision, an annotation, missing data, or what a failure left. It causes no error.
    Unknown,
    Absent,
    Bool(bool),
    Int(i64),
    Infinity {
        is_negative: bool,
    },
    Float(f64),
    String(Rc<String>),
    /// Also a set of `bool`, as 0 and 1, and the empty set of any type.
    Set(Rc<IntSet>),
    FloatSet(Rc<FloatSet>),
    Array(Rc<Array>),
    Tuple(Rc<Vec<Value>>),
    /// A value of a union or an attribute, with the type that it has there.
    Member(Rc<(Ty, Value)>),
    Closure(Rc<Closure>),
    /// The symbolic values, which to all but `terms` are as unknown.
    Term(Rc<Term>),
    Range(Rc<Bounds>),
    Shape(Rc<Shape>),
    Condition(Rc<Condition>),
}

impl Value {
    pub(super) fn is_unknown(&self) -> bool {
        matches!(self, Value::Unknown)
    }

    pub(super) fn as_bool(&self) -> Option<bool> {
        match *self {
            Value::Bool(value) => Some(value),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn as_int(&self) -> Option<i64> {
        match *self {
            Value::Int(value) => Some(value),
            Value::Bool(value) => Some(value.into()),
            _ => None,
        }
    }

    /// An integer as the end of an [`Interval`], where the extremes stand for infinity.
    pub(super) fn as_bound(&self) -> Option<i64> {
        match *self {
            Value::Infinity { is_negative } => Some(if is_negative { i64::MIN } else { i64::MAX }),
            _ => self.as_int(),
        }
    }

    pub(super) fn as_float(&self) -> Option<f64> {
        match *self {
            Value::Float(value) => Some(value),
            Value::Infinity { is_negative: true } => Some(f64::NEG_INFINITY),
            Value::Infinity { is_negative: false } => Some(f64::INFINITY),
            _ => self.as_int().map(|value| value as f64),
        }
    }

    pub(super) fn as_str(&self) -> Option<&str> {
        match self {
            Value::String(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn as_set(&self) -> Option<&IntSet> {
        match self {
            Value::Set(set) => Some(set),
            _ => None,
        }
    }

    pub(super) fn as_array(&self) -> Option<&Array> {
        match self {
            Value::Array(array) => Some(array),
            _ => None,
        }
    }

    /// MiniZinc's order of values, if enough of both is known. `<>` comes first.
    pub(super) fn compare(&self, other: &Value) -> Option<Ordering> {
        use Value::{Absent, Array, Bool, FloatSet, Int, Member, Set, String, Tuple, Unknown};
        match (self, other) {
            (Unknown, _) | (_, Unknown) => None,
            _ if self.is_symbolic() || other.is_symbolic() => None,
            (Absent, Absent) => Some(Ordering::Equal),
            (Absent, _) => Some(Ordering::Less),
            (_, Absent) => Some(Ordering::Greater),
            (Int(_) | Bool(_), Int(_) | Bool(_)) => Some(self.as_int().cmp(&other.as_int())),
            (Member(left), Member(right)) if left.0 == right.0 => left.1.compare(&right.1),
            (Member(left), Member(right)) => Some(left.0.cmp(&right.0)),
            (String(left), String(right)) => Some(left.cmp(right)),
            (Set(left), Set(right)) => Some(left.compare(right)),
            (FloatSet(left), FloatSet(right)) => left.partial_cmp(right),
            (Array(left), Array(right)) => compare_in_order(left.iter(), right.iter()),
            (Tuple(left), Tuple(right)) => {
                compare_in_order(left.iter().cloned(), right.iter().cloned())
            }
            _ => self.as_float()?.partial_cmp(&other.as_float()?),
        }
    }
}

fn compare_in_order(
    mut left: impl Iterator<Item = Value>,
    mut right: impl Iterator<Item = Value>,
) -> Option<Ordering> {
    loop {
        match (left.next(), right.next()) {
            (Some(left), Some(right)) => match left.compare(&right)? {
                Ordering::Equal => {}
                different => return Some(different),
            },
            (left, right) => return Some(left.is_some().cmp(&right.is_some())),
        }
    }
}

macro_rules! value_from {
    ($($variant:ident($from:ty)),*) => {$(
        impl From<$from> for Value {
            fn from(value: $from) -> Value {
                Value::$variant(value.into())
            }
        }
    )*};
}

value_from!(
    Bool(bool),
    Int(i64),
    Float(f64),
    String(String),
    Set(IntSet),
    FloatSet(FloatSet),
    Array(Array),
    Tuple(Vec<Value>)
);

impl From<Interval> for Value {
    fn from(interval: Interval) -> Value {
        IntSet::from(interval).into()
    }
}

/// `None` is unknown.
impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Unknown, Into::into)
    }
}
