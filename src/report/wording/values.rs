//! Problems with values.

use super::{Wording, bounds, code, count, enumerate, say};
use crate::diagnostics::{Consequence, Fault, NoParVersion, Quote, Unimplemented, ValueProblem};
use crate::source::{Sources, Span};

/// The characters of an expression, and of the message of an `assert`.
const LONGEST_QUOTE: usize = 60;
const LONGEST_MESSAGE: usize = 300;

pub(super) fn value(problem: &ValueProblem, sources: &Sources) -> Wording {
    let mut wording = fault(&problem.fault, sources);
    if !problem.bindings.is_empty() {
        let bindings =
            problem.bindings.iter().map(|(name, value)| code(&format!("{name} = {value}")));
        wording = wording.note(format!("this happens with {}", enumerate(bindings, "and")));
    }
    match problem.consequence {
        Consequence::Stops if problem.is_hypothetical => {
            wording.note("MiniZinc stops here, for any data that leads to this place")
        }
        Consequence::Stops => wording,
        Consequence::MayStop if matches!(problem.fault, Fault::NoParVersion { .. }) => wording,
        Consequence::MayStop => wording
            .note("MiniZinc stops here, unless what it has compiled before lets it skip this"),
        Consequence::StopsOutput => {
            wording.note("MiniZinc compiles this, and fails when it prints a solution")
        }
        Consequence::BecomesFalse => wording.note(
            "MiniZinc makes the nearest condition around this false, which may leave no solution",
        ),
        Consequence::TroublesSolver => wording,
        Consequence::Unsatisfiable if matches!(problem.fault, Fault::NoSolution(_)) => wording,
        Consequence::Unsatisfiable => wording.note("this leaves the model without a solution"),
    }
}

fn compared(wording: Wording, expected: &str, found: &str) -> Wording {
    Wording { expected: Some(expected.to_owned()), found: Some(found.to_owned()), ..wording }
}

fn fault(fault: &Fault, sources: &Sources) -> Wording {
    let quote = |span: &Span| one_line(sources.text(*span), LONGEST_QUOTE);
    let text_of = |message: &Quote| match message {
        Quote::Text(text) => one_line(text, LONGEST_MESSAGE),
        Quote::Source(span) => one_line(sources.text(*span).trim_matches('"'), LONGEST_MESSAGE),
    };
    match fault {
        Fault::IndexSets { subject, declared, found, sizes } => {
            let message = format!(
                "{subject} is declared over {}, but its value is over {}",
                code(declared),
                code(found)
            );
            let help = match *sizes {
                Some((wanted, found)) => format!("the declaration takes {}, and the value has {found}; mend whichever is wrong", count(wanted, "element")),
                None => "index sets must be equal, and not just as large; `array1d` and its kin give an array other ones".to_owned(),
            };
            compared(say(message, help), declared, found)
        }
        Fault::ElementCount { function, index_sets, expected, found } => {
            let message = format!(
                "{} needs {} for {}, but gets {found}",
                code(function),
                count(*expected, "element"),
                code(index_sets)
            );
            compared(
                say(
                    message,
                    "the number of elements must be the product of the sizes of the index sets",
                ),
                &expected.to_string(),
                &found.to_string(),
            )
        }
        Fault::Gaps { set, missing } => say(
            format!("an index set may have no gaps, but {} lacks {missing}", code(set)),
            "index the array by a range or an enum, and keep these numbers in an array of their own",
        ),
        Fault::IrregularIndices { has_repeats: true } => {
            say("this array gives one index twice", "give each index once")
        }
        Fault::IrregularIndices { has_repeats: false } => say(
            "the indices of this array leave a gap",
            "give an element for every index from the least to the greatest",
        ),
        Fault::DifferentIndexSets { left, right } => compared(
            say(
                format!(
                    "these arrays have different index sets, {} and {}",
                    code(left),
                    code(right)
                ),
                "arrays that are compared, and the columns of those that are joined, need equal index sets; `array1d` numbers one from 1",
            ),
            left,
            right,
        ),
        Fault::OutsideDomain { subject, value, domain } => compared(
            say(
                format!(
                    "{subject} is {value}, which is outside its domain {}",
                    code(domain.text(sources))
                ),
                "correct the value, or widen the domain",
            ),
            domain.text(sources),
            value,
        ),
        Fault::EmptyDomain { name } => say(
            format!("the domain of {} is empty", code(name)),
            "a decision needs at least one value to take; check the bounds",
        ),
        Fault::OutOfRange { array, dimension, index, index_set } => {
            let (array, index) = (
                &quote(array),
                &match index {
                    Quote::Text(index) => index.clone(),
                    Quote::Source(span) => code(&quote(span)),
                },
            );
            let which =
                dimension.map(|number| format!("dimension {number} of ")).unwrap_or_default();
            let message = format!(
                "index {index} is out of range: {which}{} is over {}",
                code(array),
                code(index_set)
            );
            compared(
                say(
                    message,
                    "narrow the generator, or guard the access with `where`, `if` or `default`",
                ),
                index_set,
                index,
            )
        }
        Fault::AlwaysOutOfRange {
            case,
            access,
            array,
            indices,
            dimension,
            end,
            is_past_the_end,
        } => {
            let (access, array) = (&quote(access), &quote(array));
            let indices: Vec<_> = indices.iter().map(|it| it.text(sources)).collect();
            let reached = format!("{array}[{}]", indices.join(", "));
            let lead = match &case[..] {
                [] => format!("{} is out of range for any data, as", code(access)),
                _ => format!(
                    "at {}, {} is {}, and",
                    enumerate(case.iter().rev().map(|it| code(it)), "and"),
                    code(access),
                    code(&reached)
                ),
            };
            let which =
                dimension.map(|number| format!("dimension {number} of ")).unwrap_or_default();
            let verb = if *is_past_the_end { "ends" } else { "starts" };
            say(
                format!("{lead} {which}{} {verb} at {}", code(array), code(end)),
                "narrow the generator, or guard the access with `where`, `if` or `default`",
            )
        }
        Fault::AlwaysMiscounted { function, index_sets, expected, found } => compared(
            say(
                format!(
                    "{} needs {} elements for {}, but gets {}",
                    code(function),
                    code(expected),
                    code(index_sets),
                    code(found)
                ),
                "the number of elements must be the product of the sizes of the index sets",
            ),
            expected,
            found,
        ),
        Fault::NoSuchMember { function, argument } => say(
            format!("{} gives no member for {argument}", code(function)),
            "guard the call with `where`, `if` or `default`",
        ),
        Fault::DivisionByZero => {
            say("this divides by zero", "guard the division with `where`, `if` or `default`")
        }
        Fault::LetConstraint => say(
            "this constraint is false, so its `let` has no value",
            "correct the data or the constraint, or give a fallback with `default`",
        ),
        Fault::Overflow => say(
            "the result of this is too large for 64 bits, or infinite",
            "guard or scale the operands; a float must be finite, an int at most 9223372036854775807, and a decision needs a domain to have bounds",
        ),
        Fault::NotANumber { function } => say(
            format!("{} has no real result for this argument", code(function)),
            "guard the call with `where` or `if`",
        ),
        Fault::Empty { function, what } => say(
            format!("{} of an empty {what} is undefined", code(function)),
            "guard it with `if`, or give a fallback with `default`",
        ),
        Fault::Absent { function } => say(
            format!("{} gets `<>`, which has no value", code(function)),
            "test it with `occurs` first, or give a fallback with `default`",
        ),
        Fault::Assertion { message } => say(
            format!("an assertion fails: {}", text_of(message)),
            "the model rules out this instance; correct the data, or the assertion",
        ),
        Fault::Requirement { function, message } => say(
            format!("{} cannot take this: {}", code(function), text_of(message)),
            format!("`mzty overloads {function}` describes its parameters"),
        ),
        Fault::FreeVariable { name, is_in_output: true } => say(
            format!("{} is a new decision in output, where nothing is solved any more", code(name)),
            "give it a value, or declare it at the top level",
        ),
        Fault::FreeVariable { name, .. } => say(
            format!(
                "the local decision {} has no definition, but here its condition may have to be false",
                code(name)
            ),
            "define it with `=`, or use this only where it must hold; a function that always has a result may say `:: promise_total`",
        ),
        Fault::NoParVersion { function, reason } => {
            let (why, help) = match reason {
                NoParVersion::ReadsDecision => (
                    "reads a top-level decision",
                    "pass the decision as an argument, or define a decision as this call and show that",
                ),
                NoParVersion::DeclaresDecision => (
                    "declares a decision with no value",
                    "add an overload with par types, or define a decision as this call and show that",
                ),
                NoParVersion::Global => {
                    ("most solvers take as it is", "define a decision as this call, and show that")
                }
                NoParVersion::NoBody => {
                    ("has no body", "add an overload with par types and a body")
                }
            };
            say(
                format!(
                    "output needs a par version of {}, and MiniZinc makes none of a function that {why}",
                    code(function)
                ),
                help,
            )
        }
        Fault::Unimplemented(Unimplemented::ExtremeOfBooleans) => say(
            "MiniZinc cannot compute the least or the greatest of fixed Booleans",
            "write `forall` for `min`, and `exists` for `max`",
        ),
        Fault::Unimplemented(Unimplemented::SetsOfBooleans) => say(
            "MiniZinc cannot apply this operator to fixed sets of Booleans",
            "write the result as a set comprehension",
        ),
        Fault::Unimplemented(Unimplemented::IntegersAsFloats) => say(
            "MiniZinc cannot apply this operator to floats and a set of integers",
            "write the set with floats, as in `0.0..1.0`",
        ),
        Fault::BoundOverflows => say(
            "the bounds of this product are too large for 64 bits",
            "narrow the domains of its factors, or give a partial product a name and a domain",
        ),
        Fault::InfiniteLoop => say(
            "this generator runs over an infinite set",
            "a decision with no domain has no bounds; give it one",
        ),
        Fault::NoSolution(clash) => bounds::no_solution(clash, &quote),
        Fault::SolverLimit { solver, limit } => bounds::solver_limit(*solver, limit),
        Fault::NotReifiable { name } => say(
            format!("{} has no body, so it can only be required to hold", code(name)),
            format!("give it a body, or declare `{name}_reif` with one more `var bool` parameter"),
        ),
    }
}

fn one_line(message: &str, most: usize) -> String {
    let words = message.split_whitespace().collect::<Vec<_>>().join(" ");
    match words.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &words[..end]),
        None => words,
    }
}
