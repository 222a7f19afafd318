//! Why a model cannot be lowered.

use super::{Wording, say};
use crate::diagnostics::Obstacle;

pub(super) fn obstacle(obstacle: &Obstacle) -> Wording {
    let (reason, help) = match obstacle {
        Obstacle::Walker => (
            "a walker has fields, but no place and no behaviour".into(),
            "state what it would find as a comprehension over the nodes",
        ),
        Obstacle::SpawnOutsideDefinition => (
            "only a top-level definition can make instances".into(),
            "move the `spawn` into the value of a top-level parameter, and use that here",
        ),
        Obstacle::SpawnOfDecision => (
            "this `spawn` depends on a decision, and instances must exist before solving".into(),
            "keep the decisions in an array that the type indexes, such as `array [Van] of var int`",
        ),
        Obstacle::SpawnInCondition => (
            "this `spawn` is part of a condition or a generator, which may or may not be evaluated"
                .into(),
            "give the instance a top-level name, and use that here",
        ),
        Obstacle::SeveralPlayers => (
            "this reads one player from a role that several roles of a subtype specialise".into(),
            "declare the role as a `set of` its players, or read the roles of the subtype",
        ),
        Obstacle::UnboundedClosure => (
            "this function captures others like it, to a depth that has no bound".into(),
            "pass the function on unchanged, and let the recursion apply it",
        ),
        Obstacle::NoInstance => (
            "this generic function is wrong for these types, or calls itself with ever more".into(),
            "write a version for these types, and let recursive calls keep the types of their arguments",
        ),
        Obstacle::FunctionWithoutValue => (
            "nothing says which function this is".into(),
            "define it in the model, or name the data file that does",
        ),
        Obstacle::ShownFunction => ("a function has no text to show".into(), "show a result of it"),
        Obstacle::RegularExpression => (
            "over a union, a regular expression must be a literal that names only members of its enums".into(),
            "list the members, as in `[Early Late]`, or give `regular` a table of transitions",
        ),
        Obstacle::Printing(name) => (
            format!("`{name}` cannot print nodes, edges, attributes or unions"),
            "use `show`, or pass it their fields",
        ),
        Obstacle::Rejected(code) => (
            format!("MiniZinc would reject the result, with the error `{code}`"),
            "write this part in plain MiniZinc; `--dialect minizinc` shows what is not",
        ),
    };
    say(format!("this cannot be lowered: {reason}"), help)
}
