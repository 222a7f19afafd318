//! The values of the extended dialect: patterns, closures, unions, and the instances of a schema.

mod closures;
mod members;
mod patterns;
mod schema;
mod union_sets;
mod unions;

pub(super) use closures::{Closure, Home};
pub(super) use schema::Instances;
pub(super) use union_sets::Numbering;
