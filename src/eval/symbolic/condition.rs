//! Truth values that depend on terms.

use std::rc::Rc;

use super::term::Term;
use crate::eval::value::Value;

#[derive(Clone, Debug)]
pub(in crate::eval) enum Condition {
    AtLeastZero(Term),
    Zero(Term),
    Not(Rc<Condition>),
    Both(Rc<Condition>, Rc<Condition>),
    /// The solver's choice, for either outcome of which MiniZinc evaluates what follows.
    Decision,
    NotUnderstood,
}

/// A longer condition is not understood, which also keeps every walk over one shallow.
const LARGEST: usize = 64;

impl Value {
    /// The condition that an undecided truth value is.
    pub(in crate::eval) fn to_condition(&self, is_var: bool) -> Rc<Condition> {
        match self {
            Value::Condition(condition) => condition.clone(),
            Value::Decision(_) | Value::Failed(_) if is_var => Rc::new(Condition::Decision),
            _ => Rc::new(Condition::NotUnderstood),
        }
    }
}

impl Condition {
    pub(super) fn both(left: Rc<Condition>, right: Rc<Condition>) -> Rc<Condition> {
        let is_short = left.size() + right.size() <= LARGEST;
        Rc::new(if is_short { Condition::Both(left, right) } else { Condition::NotUnderstood })
    }

    pub(super) fn negated(condition: Rc<Condition>) -> Rc<Condition> {
        match &*condition {
            Condition::Not(inner) => inner.clone(),
            _ => Rc::new(Condition::Not(condition)),
        }
    }

    pub(in crate::eval) fn has_decision(&self) -> bool {
        match self {
            Condition::Not(inner) => inner.has_decision(),
            Condition::Both(left, right) => left.has_decision() || right.has_decision(),
            _ => matches!(self, Condition::Decision),
        }
    }

    fn size(&self) -> usize {
        match self {
            Condition::Not(inner) => inner.size(),
            Condition::Both(left, right) => left.size() + right.size(),
            _ => 1,
        }
    }
}
