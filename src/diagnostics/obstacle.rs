//! What keeps a well-typed model from being lowered.

/// Why something has no form in MiniZinc.
#[derive(Clone, Debug)]
pub(crate) enum Obstacle {
    Walker,
    SpawnOutsideDefinition,
    SpawnOfDecision,
    SpawnInCondition,
    /// One player is read from a role that several roles specialise.
    SeveralPlayers,
    /// A tested type has a domain or an index set inside a tuple, a set or an array.
    DomainInTest,
    UnboundedClosure,
    TooManyCopies,
    /// A function value, or a function that takes one, has no definition.
    FunctionWithoutValue,
    ShownFunction,
    /// This function of the library would print the form of a value, and not the value.
    Printing(String),
    /// A generic function shows a `$$E` that may be a node or of a union.
    DisguisedValue,
    Json,
    /// The lowered text has this error in MiniZinc.
    Rejected(String),
}
