//! The traps.

use super::{Show, Wording, code, say};
use crate::diagnostics::TrapProblem;
use crate::source::{Sources, Span};

pub(super) fn trap(problem: &TrapProblem, place: Span, sources: &Sources, show: Show) -> Wording {
    let quote =
        |span: Span| code(&sources.text(span).split_whitespace().collect::<Vec<_>>().join(" "));
    match *problem {
        TrapProblem::FixOfDecision { decision } => say(
            format!("`fix` needs the value of {}, which only the solver finds", quote(decision)),
            "use the decision itself, or its bound `ub`; `fix` belongs in output and in `:: output_only` declarations",
        )
        .note("MiniZinc stops here, unless the constraints before this leave a single value"),
        TrapProblem::VarRecursion { function, condition } => say(
            format!("only {} ends the recursion of {}, and it depends on a decision", quote(condition), quote(function)),
            "end the recursion with a par condition, such as a count of the steps that are left",
        )
        .note("MiniZinc compiles both outcomes of a `var` condition, and so makes this call again and again"),
        TrapProblem::SwappedIndices { first, second } => swapped(place, first, second, sources),
        TrapProblem::SelfPair { first, second, filter_at } => {
            self_pair(sources.text(first), sources.text(second), filter_at)
        }
        TrapProblem::VarFilterLength => say(
            "this `length` also counts the elements that a decision filters out",
            "they stay in the list as `<>`; to count the others, write `count(i in S)(condition)`",
        ),
        TrapProblem::ShowOfDecision { decision } => say(
            format!("{} has no value yet, so this gives an internal name", quote(decision)),
            "move this into an output item, or into a declaration marked `:: output_only`",
        ),
        TrapProblem::ValueAsIndex { array, element } => say(
            format!("{} is an element of {}, and is used as its index", quote(element), quote(array)),
            format!("write {} alone, or let it run over `index_set({})`", quote(element), sources.text(array)),
        ),
        TrapProblem::EnumAsInt { ref from, .. } => say(
            format!("this {} is taken as a number, which MiniZinc has deprecated", code(&show(from))),
            "write `enum2int(…)`, if the number is what you want",
        )
        .fix_title("Write `enum2int(…)`"),
        TrapProblem::UnionAsInt => say(
            "this value of a union is taken as a number, which is its place in the union",
            "test which member it is, or write `enum2int(…)` if the place is what you want",
        ),
        TrapProblem::RenumberedEnum { name, range, size } => {
            let numbers = size.map_or("from 1".to_owned(), |size| format!("`1..{size}`"));
            say(
                format!("as integers, the members of {} count {numbers}, and not {}", quote(name), quote(range)),
                "declare a `set of int` to keep the numbers, or name a constructor and apply its inverse",
            )
        }
        TrapProblem::UnusedDeclaration => {
            say(format!("nothing uses {}", quote(place)), "remove it, or add what was meant to use it")
        }
        TrapProblem::UnboundedDecision => say(
            format!("the decision {} has no bounds", quote(place)),
            "give it a domain; without one, a solver picks limits of its own, and may overflow or search for long",
        ),
        TrapProblem::ShadowedName => {
            say(format!("this {} hides another of that name", quote(place)), "rename one of the two")
        }
        TrapProblem::DeprecatedFunction { ref function, ref advice } => say(
            format!("{} is deprecated", code(function)),
            advice.as_deref().unwrap_or("its declaration says what replaces it"),
        ),
    }
}

fn swapped(access: Span, first: Span, second: Span, sources: &Sources) -> Wording {
    let before = Span { end: first.start, ..access };
    let between = Span { start: first.end, end: second.start, ..access };
    let after = Span { start: second.end, ..access };
    let mended = [before, second, between, first, after].map(|part| sources.text(part)).concat();
    let first_text = sources.text(first);
    let second_text = sources.text(second);
    say(
        format!(
            "{} and {} each run over the index set of the other's place",
            code(first_text),
            code(second_text)
        ),
        format!("{} fits both index sets", code(&mended)),
    )
    .fix_title("swap the indices")
}

fn self_pair(first: &str, second: &str, filter_at: Option<Span>) -> Wording {
    let message = format!("this must also hold for `{first} = {second}`, where it is false");
    if filter_at.is_none() {
        return say(message, format!("leave that pair out with `where {first} != {second}`"));
    }
    let filter = format!("where {first} < {second}");
    say(message, format!("take each pair once, with `{filter}`"))
        .fix_title(format!("add `{filter}`"))
}
