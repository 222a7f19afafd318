//! The values of par MiniZinc, and those that stand for what is not known.
//!
//! A value does not know its type. A member of an enum is its position, and a record is a tuple
//! in the order of its type's fields; whoever needs more asks the node that gave it.

mod array;
mod float_set;
mod int_set;
mod unknown;

use std::cmp::Ordering;
use std::rc::Rc;

pub(super) use array::{Array, Elements};
pub(super) use float_set::FloatSet;
pub(super) use int_set::{IntSet, Interval};

use super::bounds::{Linear, VariableId};
use super::failures::FailureId;
use super::symbolic::{Condition, SymbolicArray, SymbolicRange, Term};
use crate::core::{NodeId, SymbolId};
use crate::settings::with_stack;
use crate::syntax::Literal;
use crate::types::Ty;

#[derive(Clone, Debug)]
pub(super) enum Value {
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
    /// An attribute, or a value of a union that is not [keyed](super::runtime), with its own type.
    Tagged(Rc<(Ty, Value)>),
    Closure(Rc<Closure>),

    /// The solver chooses it, within the bounds of its declaration if those are known.
    Decision(Option<Rc<Interval>>),
    /// Decisions that `bounds` has flattened: a variable of its store, a sum of those, and the
    /// numbers that a set may have, each with its truth value. Elsewhere they count as unknown.
    Variable(VariableId),
    Linear(Rc<Linear>),
    SetVariable(Rc<Vec<(i64, Value)>>),
    /// It has one value in each instance, which mzty lacks the data or the means to compute.
    Missing,
    /// What a failure has left. It causes no second diagnostic.
    Failed(Option<FailureId>),

    /// Missing values that have a formula. Outside `symbolic` they count as [`Value::Missing`].
    Term(Rc<Term>),
    SymbolicRange(Rc<SymbolicRange>),
    SymbolicArray(Rc<SymbolicArray>),
    Condition(Rc<Condition>),
}

/// A function as a value.
#[derive(Debug)]
pub(super) enum Closure {
    /// With the values that its local names had where it was written.
    Lambda { lambda: NodeId, captured: Vec<(SymbolId, Value)> },
    /// A function of the type `from`, as one of the type `to`.
    Converted { function: Value, from: Ty, to: Ty },
}

/// Closures can hold each other in a chain as long as the budget, which must not unwind on the stack.
impl Drop for Closure {
    fn drop(&mut self) {
        with_stack(|| match self {
            Closure::Lambda { captured, .. } => captured.clear(),
            Closure::Converted { function, .. } => *function = Value::Missing,
        })
    }
}

impl Value {
    pub(super) fn tagged(ty: Ty, value: Value) -> Value {
        Value::Tagged(Rc::new((ty, value)))
    }

    /// The value under the tag, with its type; or else the value itself and its `declared` type.
    pub(super) fn untagged(&self, declared: Ty) -> (&Value, Ty) {
        match self {
            Value::Tagged(tagged) => (&tagged.1, tagged.0),
            _ => (self, declared),
        }
    }

    /// Whether both are seen at a glance to be the same value.
    #[inline]
    pub(super) fn is_identical(&self, other: &Value) -> bool {
        use Value::*;
        match (self, other) {
            (Int(left), Int(right)) => left == right,
            (Bool(left), Bool(right)) => left == right,
            (Float(left), Float(right)) => left.to_bits() == right.to_bits(),
            (Absent, Absent) | (Missing, Missing) => true,
            (Decision(left), Decision(right)) => left == right,
            (Failed(left), Failed(right)) => left == right,
            (Set(left), Set(right)) => {
                Rc::ptr_eq(left, right) || left.intervals().len() <= 1 && left == right
            }
            (String(left), String(right)) => Rc::ptr_eq(left, right),
            (Array(left), Array(right)) => Rc::ptr_eq(left, right),
            (Tuple(left), Tuple(right)) => Rc::ptr_eq(left, right),
            (Tagged(left), Tagged(right)) => Rc::ptr_eq(left, right),
            (Closure(left), Closure(right)) => Rc::ptr_eq(left, right),
            _ => false,
        }
    }

    pub(super) fn is_true(&self) -> bool {
        matches!(self, Value::Bool(true))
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
        use Value::{Absent, Array, Bool, FloatSet, Int, Set, String, Tagged, Tuple};
        match (self, other) {
            _ if [self, other].iter().any(|it| it.is_unknown() || it.is_symbolic()) => None,
            (Absent, Absent) => Some(Ordering::Equal),
            (Absent, _) => Some(Ordering::Less),
            (_, Absent) => Some(Ordering::Greater),
            (Int(_) | Bool(_), Int(_) | Bool(_)) => Some(self.as_int().cmp(&other.as_int())),
            (Tagged(left), Tagged(right)) if left.0 == right.0 => left.1.compare(&right.1),
            (Tagged(left), Tagged(right)) => Some(left.0.cmp(&right.0)),
            (String(left), String(right)) => Some(left.cmp(right)),
            (Set(left), Set(right)) => Some(left.compare(right)),
            (FloatSet(left), FloatSet(right)) => left.partial_cmp(right),
            (Set(empty), FloatSet(set)) if empty.is_empty() => Some(0.cmp(&set.ranges().len())),
            (FloatSet(set), Set(empty)) if empty.is_empty() => Some(set.ranges().len().cmp(&0)),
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
    Tuple(Vec<Value>),
    Closure(Closure)
);

impl From<Interval> for Value {
    fn from(interval: Interval) -> Value {
        IntSet::from(interval).into()
    }
}

impl From<Literal> for Value {
    fn from(literal: Literal) -> Value {
        match literal {
            Literal::Bool(value) => Value::Bool(value),
            Literal::Int(value) => Value::Int(value),
            Literal::Infinity { is_negative } => Value::Infinity { is_negative },
            Literal::Float(value) => Value::Float(value),
            Literal::String(_) => Value::Missing,
        }
    }
}

/// `None` is missing.
impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Missing, Into::into)
    }
}
