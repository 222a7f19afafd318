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
    UnboundedClosure,
    /// A generic body is wrong for the types of this call, or calls for ever more instances.
    NoInstance,
    /// A function value, or a function that takes one, has no definition.
    FunctionWithoutValue,
    ShownFunction,
    /// One over a union, that is computed or has other names than those of the union's values.
    RegularExpression,
    /// This function of the library would print the form of a value, and not the value.
    Printing(String),
    /// The lowered text has an error with this code in MiniZinc.
    Rejected(&'static str),
}
