//! The parts that a piece of syntax can play.

use serde::Serialize;

/// What a `Node` is for.
///
/// ```
/// use mzty::{Model, Role};
///
/// let analysis = Model::new().text("m.mzn", "any: (x, y) = (1, 1.5);").check()?;
/// assert_eq!(analysis.node_at("m.mzn", 1, 6).map(|node| node.role), Some(Role::Destructuring));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Role {
    /// An expression.
    Expression,
    /// The symbol of an operator.
    Operator,
    /// A pattern that declares a variable or a parameter.
    Variable,
    /// A pattern that takes a tuple or a record apart.
    Destructuring,
    /// A pattern that declares or matches an enum's member or constructor.
    Constructor,
    /// A pattern that is a literal, `<>` or `_`, or that tests a type.
    Match,
    /// The name in the declaration of a function.
    Function,
    /// The name in the declaration of an enum, an alias or a schema type.
    Type,
    /// The name in the declaration of a field or a role of a schema type.
    Member,
}
