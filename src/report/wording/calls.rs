//! Problems with calls and operators.

use super::{Show, Wording, code, count, enumerate, say};
use crate::diagnostics::{CallProblem as P, Misfit, NearMiss};

/// Why one overload does not fit.
pub(in crate::report) fn misfit(reason: &Misfit<String, String>) -> String {
    match reason {
        Misfit::Arity { takes } => format!("it takes {}", count(*takes, "argument")),
        Misfit::UnknownName { name, .. } => format!("it has no parameter {}", code(name)),
        Misfit::GivenTwice { name, .. } => format!("{} is given twice", code(name)),
        Misfit::Missing { name } => format!("no value is given for {}", code(name)),
        Misfit::Argument { argument, expected, found } => {
            format!("argument {} is {}, not {}", argument + 1, code(found), code(expected))
        }
        Misfit::Conflict { variable, earlier, found, .. } => {
            format!("{} cannot be both {} and {}", code(variable), code(earlier), code(found))
        }
    }
}

pub(super) fn call(problem: &P, show: Show) -> Wording {
    match problem {
        P::NoOverload { name, is_operator, arguments, nearest, others } => {
            let argument = |(name, ty): &(Option<String>, _)| match name {
                Some(name) => format!("{name}: {}", show(ty)),
                None => show(ty),
            };
            let arguments: Vec<String> = arguments.iter().map(argument).collect();
            no_overload(name, *is_operator, &arguments, nearest, *others)
        }
        P::Rejected { name, miss } => rejected(name, miss),
        P::ArgumentCount { name, expected, found, signature } => {
            let counts = enumerate(expected.iter().map(usize::to_string), "or");
            let message = format!(
                "{} takes {counts} argument{}, but is given {found}",
                code(name),
                if expected[..] == [1] { "" } else { "s" }
            );
            let wording = say(message, "add or remove arguments to match")
                .note(format!("the nearest is {}", code(signature)));
            Wording { expected: Some(counts), found: Some(found.to_string()), ..wording }
        }
        P::Ambiguous { name, candidates } => tie(
            say(
                format!("this call of {} is ambiguous", code(name)),
                "make an argument's type exact, name the arguments, or add an overload for just these types",
            ),
            candidates,
        ),
        P::ArbitraryChoice { name, candidates } => {
            let help = format!(
                "MiniZinc takes {}; add an overload for just these types to be sure",
                code(&candidates[0])
            );
            tie(
                say(
                    format!("several overloads of {} fit this call equally well", code(name)),
                    help,
                ),
                candidates,
            )
        }
        P::NotCallable(ty) => say(
            format!("only a function can be called, but this is {}", code(&show(ty))),
            "if this is a product, write `*` before the bracket",
        )
        .wanted("a function", &show(ty)),
        P::NotACall => say(
            "this is not a call with overloads to choose from",
            "write a call or an operation, as in `max(var int, 1.5)` or `1 + 2.0`",
        ),
        P::PositionalAfterNamed => say(
            "a positional argument cannot follow a named one",
            "move it before the named arguments, or name it too",
        ),
        P::PrivateParameter(name) => say(
            format!(
                "the parameter {} starts with `_`, so it cannot be named in a call",
                code(name)
            ),
            "pass it by position",
        ),
        P::NamedArgumentToBuiltin(name) => say(
            format!("{} is built into MiniZinc, and takes no named arguments", code(name)),
            "pass the arguments by position",
        ),
    }
}

fn tie(wording: Wording, candidates: &[String]) -> Wording {
    candidates
        .iter()
        .fold(wording, |wording, candidate| wording.note(format!("it fits {}", code(candidate))))
}

fn rejected(name: &str, miss: &NearMiss) -> Wording {
    let declared = format!("the function is {}", code(&miss.signature));
    match &miss.reason {
        Misfit::Conflict { earlier, found, .. } => {
            let message = format!(
                "{} needs one type here, but is given both {} and {}",
                code(name),
                code(earlier),
                code(found)
            );
            let wording = say(
                message,
                "use values of one type; `enum2int` and `to_enum` convert between enums and ints",
            )
            .note(format!("in {}, {}", code(&miss.signature), misfit(&miss.reason)));
            Wording { expected: Some(earlier.clone()), found: Some(found.clone()), ..wording }
        }
        reason => say(
            format!("this call of {} does not fit: {}", code(name), misfit(reason)),
            "give each parameter one argument, by position or by its name",
        )
        .note(declared),
    }
}

fn no_overload(
    name: &str,
    is_operator: bool,
    arguments: &[String],
    nearest: &[NearMiss],
    others: usize,
) -> Wording {
    let message = if is_operator {
        format!(
            "{} cannot be applied to {}",
            code(name),
            enumerate(arguments.iter().map(|ty| code(ty)), "and")
        )
    } else {
        format!(
            "no overload of {} takes {}",
            code(name),
            code(&format!("({})", arguments.join(", ")))
        )
    };
    let all = if others > 0 {
        format!("; `mzty overloads '{name}'` lists all the overloads")
    } else {
        String::new()
    };
    let mut wording = say(
        message,
        format!(
            "change the {} that does not fit{all}",
            if is_operator { "operand" } else { "argument" }
        ),
    );
    for miss in nearest {
        wording = wording.note(format!("for {}, {}", code(&miss.signature), misfit(&miss.reason)));
    }
    if let Some(
        Misfit::Argument { expected, found, .. }
        | Misfit::Conflict { earlier: expected, found, .. },
    ) = nearest.first().map(|miss| &miss.reason)
    {
        (wording.expected, wording.found) = (Some(expected.clone()), Some(found.clone()));
    }
    wording
}
