//! Which of a name's signatures a call gets, and why each of the others does not.

mod bounds;
mod classes;
mod rounds;
mod signature;
mod tournament;
mod unifier;

pub(crate) use rounds::Rule;
pub(crate) use signature::{Argument, Instance, Parameter, Reason, Signature};
pub(crate) use tournament::{Standing, Tournament, Verdict};
pub(crate) use unifier::Unifier;
