//! Problems with expressions.

use super::{Show, Wording, code, count, enumerate, mentions_bottom, say};
use crate::diagnostics::{Chooser, ExpressionProblem as P, Found, Siblings, Situation};

pub(super) fn mismatch(
    expected: &str,
    found: &Found,
    situation: &Situation,
    show: Show,
) -> Wording {
    let is_described = !matches!(found, Found::Type(_));
    let found = &match found {
        Found::Type(ty) => show(ty),
        Found::JsonArray { length } => format!("a JSON array of length {length}"),
        Found::JsonObject => "a JSON object".to_owned(),
        Found::SingleValue => "a single value".to_owned(),
        Found::ExtraField(name) => format!("an object with the field `{name}`"),
        Found::MissingField(name) => format!("an object without the field `{name}`"),
    };
    let wanted = code(expected);
    let got = if is_described { found.clone() } else { code(found) };
    let change = "change the value, or the declared type";
    let wording = match situation {
        Situation::Definition(name) if name.is_empty() => {
            say(format!("the pattern is declared as {wanted}, but its value is {got}"), change)
        }
        Situation::Definition(name) => {
            let is_declarable = !is_described && !mentions_bottom(found) && found.len() < 60;
            let help = if is_declarable {
                format!("change the value, or declare {} as {got}", code(name))
            } else {
                change.to_owned()
            };
            say(format!("{} is declared as {wanted}, but its value is {got}", code(name)), help)
        }
        Situation::Result(name) => say(
            format!("{} must return {wanted}, but its body is {got}", code(name)),
            "change the body, or the result type",
        ),
        Situation::Argument { function, position, signature } => say(
            format!("argument {position} of {} must be {wanted}, but is {got}", code(function)),
            "check the arguments and their order",
        )
        .note(format!("the function is {}", code(signature))),
        Situation::Default(name) => say(
            format!("the parameter {} is {wanted}, but its default is {got}", code(name)),
            change,
        ),
        Situation::Constraint => say(
            format!("a constraint must be true or false, but this is {got}"),
            "write a comparison or a call of a predicate",
        ),
        Situation::Condition => say(
            format!("a condition must be true or false, but this is {got}"),
            "write a comparison, such as `x > 0`",
        ),
        Situation::Index => say(
            format!("this index must be {wanted}, but is {got}"),
            "index an array with a member of its index set",
        ),
        Situation::Objective => say(
            format!("an objective must be a number, but this is {got}"),
            "reduce it to one number, for example with `sum`, `max` or `card`",
        ),
        Situation::Output => say(
            format!("output must be a list of strings, but this is {got}"),
            "write a list such as `[\"x = \\(x)\\n\"]`",
        ),
        Situation::OutputSection => say(
            format!("an output section is named by a string, but this is {got}"),
            "write `output :: \"name\" […]`",
        ),
        Situation::Annotation => say(
            format!("an annotation must follow `::`, but this is {got}"),
            "write an annotation, such as `domain` or `int_search(…)`",
        ),
        Situation::Cardinality => say(
            format!("the size of a set must be an int or a set of ints, but this is {got}"),
            "write a size, as in `set(3) of`, or a range of sizes",
        ),
        Situation::EnumArgument => say(
            format!("this part of an enum must be {wanted}, but is {got}"),
            "a constructor and `_` take a fixed set, and `anon_enum` a fixed size",
        ),
        Situation::Part => say(format!("this must be {wanted}, but is {got}"), change),
    };
    let expected = match situation {
        Situation::Constraint | Situation::Condition => "var bool",
        Situation::Objective => "var int or var float",
        _ => expected,
    };
    wording.wanted(expected, found).caption(format!("this is {got}"))
}

pub(super) fn expression(problem: &P, show: Show) -> Wording {
    match problem {
        P::NoCommonType { first, found, among } => {
            let (parts, help) = match among {
                Siblings::Elements => ("elements", "all elements need one type; a tuple or a record may mix types"),
                Siblings::Rows => ("inner arrays", "MiniZinc needs them all to have exactly one type; declare each with that type first"),
                Siblings::Indices => ("indices", "all indices need one type"),
                Siblings::Branches => ("branches", "every branch of an `if` must give the same type of value"),
                Siblings::Arms => ("arms", "every arm of a `case` must give the same type of value"),
            };
            say(format!("these {parts} have no type in common: {} and {}", code(&show(first)), code(&show(found))), help).wanted(&show(first), &show(found))
        }
        P::VarChoice { ty, chooser } => {
            let message = match chooser {
                Chooser::Condition => "a condition on a decision variable cannot choose between values",
                Chooser::Index => "a decision variable as an index cannot select a value",
                Chooser::Generator => "a generator that depends on a decision variable cannot collect values",
                Chooser::Case => "a `case` on a decision variable cannot choose between values",
                Chooser::Operand => "a decision variable cannot select a field",
            };
            let wording = say(format!("{message} of type {}", code(&show(ty))), "").caption("not known until the model is solved");
            Wording { expected: Some("a type that a solver can decide".to_owned()), found: Some(show(ty)), ..wording }
        }
        P::InvalidSetMember(ty) => say(format!("a set cannot be made of values of type {}", code(&show(ty))), "use an array, `[…]`; join sets with `union`, and write a range as `1..n` with no braces").wanted("a number, a bool or an enum member", &show(ty)),
        P::MissingElse(ty) => say(format!("this `if` gives {}, so it needs an `else`", code(&show(ty))), "add `else` and a value; only a bool, a string, an annotation or an array may go without"),
        P::NotIterable(ty) => say(format!("a generator runs over a set of integers or an array, but this is {}", code(&show(ty))), "write a range such as `1..n`, an enum or an array after `in`").wanted("a set of int or an array", &show(ty)),
        P::NotAnArray(ty) => say(format!("only an array can be indexed, but this is {}", code(&show(ty))), "remove the index, or check the name; a tuple's fields are read as `t.1`").wanted("an array", &show(ty)),
        P::IndexCount { dimensions: None, .. } => say("this array may have any number of dimensions, so it cannot be indexed", "flatten it with `array1d`, or declare its index as `int` or `$$E`"),
        &P::IndexCount { dimensions: Some(dimensions), found } => {
            let indices = |number: usize| format!("{number} {}", if number == 1 { "index" } else { "indices" });
            let help = if found < dimensions { "give an index for each dimension, or `..` to keep a whole one" } else { "give one index for each dimension" };
            let wording = say(format!("this array has {}, but is given {}", count(dimensions, "dimension"), indices(found)), help).caption(format!("expected {}", indices(dimensions)));
            Wording { expected: Some(indices(dimensions)), found: Some(indices(found)), ..wording }
        }
        P::VarSlice => say("a slice cannot depend on a decision variable", "use a comprehension, as in `[a[i, j] | j in S]`").caption("not known until the model is solved"),
        P::OptionalAccess(ty) => say(format!("a value of type {} cannot be read through something that may be absent", code(&show(ty))), "test with `occurs` first, and use `deopt`"),
        P::NoSuchField { ty, field, fields } => {
            let help = match fields.len() {
                0 => "only tuples, records and schema types have fields".to_owned(),
                1..=12 => format!("it has {}", enumerate(fields.iter().map(|field| code(field)), "and")),
                many => format!("use one of its {many} fields"),
            };
            say(format!("{} has no field {}", code(&show(ty)), code(field)), help).caption("no such field")
        }
        P::FieldNotOnMember { member, field } => say(format!("this value may be of type {}, which has no field {}", code(&show(member)), code(field)), "test its type with `isa` first").caption("not a field of every member"),
        P::UntypedAnonymous => say("nothing here tells what type `_` has", "`_` may stand in an array or an `if` beside a value of known type; otherwise declare a variable with no definition"),
        P::PatternMismatch(ty) => Wording { expected: Some(show(ty)), ..say(format!("this pattern cannot match a value of type {}", code(&show(ty))), "give the pattern the shape of the value") },
        P::FieldsOfTuple(ty) => Wording { expected: Some(show(ty)), ..say(format!("this pattern names fields, but those of {} have no names", code(&show(ty))), "write `(a, b)`; to test their types in a `case`, bracket each name, as in `((A): a, (B): b)`") },
        P::RefutablePattern => say("this pattern does not match every value", "a declaration or a parameter takes names, `_`, tuples and records; use `case` to test for particular values"),
        P::NotExhaustive { missing } => say(format!("this `case` does not cover {}", code(missing)), format!("add an arm for {}, or a last arm `_ => …`; the arms must cover the whole type, whatever the domain, and one with a `where` covers nothing", code(missing))).caption(format!("may be {}", code(missing))),
        P::UnreachableArm => say("no value can reach this arm", "remove it, or move it up; a name that is no enum member matches everything").caption("the arms above match all of this"),
        P::AccidentalBinding { name, meant } => say(format!("{} declares a new variable here, and so matches every value", code(name)), format!("did you mean {}? To match everything, write `_` or another name", code(meant))).caption("matches everything"),
        P::ImpossibleTest { operand, tested, exact } => say(format!("a value of type {} is never {}of type {}", code(&show(operand)), if *exact { "exactly " } else { "" }, code(&show(tested))), "remove the test, or test for a type that the value can have").caption("always false"),
    }
}
