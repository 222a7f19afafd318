//! Integers that are not known, but have names: `n`, `i + 1`, `n * m - 1`.
//!
//! The one walk over the model carries these beside plain values. A parameter without data is a
//! term, and so is a generator's variable while its loop is walked once for all its iterations.
//! That serves two ends. Without data, it finds what fails in every instance. With data, a loop in
//! which nothing can fail is not unrolled.

mod checks;
mod conditions;
mod inequalities;
mod loops;
mod operations;
mod parameters;
mod term;

pub(super) use conditions::{Condition, Hypotheses};
pub(super) use parameters::Parameters;
pub(super) use term::{Bounds, Shape, Term};
