//! The reasoning without data, in integers that are not known but have names: `n`, `i + 1`.
//!
//! A parameter without data is a term, and so is a generator's variable while its loop is walked
//! once for all its iterations. The interpreter carries terms as it does any value, and asks the
//! [`Reasoner`] what follows from them. Where that cannot tell, nothing is reported.

mod assumptions;
mod checks;
mod condition;
mod inequalities;
mod inputs;
mod operations;
mod term;

use std::rc::Rc;

pub(super) use condition::Condition;
pub(super) use term::{SymbolicArray, SymbolicRange, Term};

use super::budget::Budget;

pub(super) struct Reasoner {
    budget: Rc<Budget>,
    inputs: inputs::Inputs,
    /// They belong to the item that is being evaluated.
    pub(super) assumptions: assumptions::Assumptions,
}

impl Reasoner {
    pub(super) fn new(budget: Rc<Budget>) -> Reasoner {
        Reasoner { budget, inputs: Default::default(), assumptions: Default::default() }
    }
}
