//! The help for habits and slips that need more than a new spelling.

use super::code;
use crate::diagnostics::Idiom;
use crate::source::{Sources, Span, TextEdit};

/// The longest stretch of rewritten text that the help quotes.
const LONGEST_PREVIEW: usize = 70;

/// The text from the first edit to the last, once they are made, with `…` for long stretches.
pub(in crate::report) fn fix_title(edits: &[TextEdit], sources: &Sources) -> String {
    let mut text = edits.first().map_or(String::new(), |edit| edit.replacement.clone());
    for pair in edits.windows(2) {
        let kept =
            sources.text(Span { start: pair[0].span.end, end: pair[1].span.start, ..pair[0].span });
        text += if kept.len() > 30 || kept.contains('\n') { "…" } else { kept };
        text += &pair[1].replacement;
    }
    match text.trim() {
        text if text.len() > LONGEST_PREVIEW || text.contains('\n') => "Rewrite it".to_owned(),
        text => format!("Write {}", code(text)),
    }
}

pub(super) fn idiom(idiom: Idiom) -> &'static str {
    match idiom {
        Idiom::IntCast => {
            "MiniZinc has no casts; `floor`, `ceil` and `round` make an int of a float, and a bool is an int already"
        }
        Idiom::FloatCast => {
            "MiniZinc has no casts; an int becomes a float by itself, or with `int2float`"
        }
        Idiom::BoolCast => "MiniZinc has no casts; compare the number, as in `x != 0`",
        Idiom::Range => "a range is written `1..n`, and includes both ends",
        Idiom::Loop => {
            "MiniZinc has no loops; write `constraint forall(i in S)(…)`, or a comprehension `[… | i in S]`"
        }
        Idiom::Ternary => "a conditional reads `if c then a else b endif`",
        Idiom::Print => "a model prints with an output item, as in `output [\"x = \\(x)\"];`",
        Idiom::NotIn => "write `not (x in S)`",
        Idiom::Increment => {
            "a value never changes in MiniZinc; declare a new name, or add things up with `sum`"
        }
        Idiom::Declaration => "a colon stands between the type and the name, as in `int: n`",
        Idiom::BareConstraint => "a condition that must hold starts with `constraint`",
        Idiom::NestedLists => {
            "a 2-d array is written row by row between bars, as in `[| 1, 2 | 3, 4 |]`"
        }
        Idiom::SetAsMember => "`in` takes one value; a set lies within another with `subset`",
        Idiom::LengthField | Idiom::CardOfArray => {
            "the size of an array is `length(xs)`, and that of a set `card(s)`"
        }
        Idiom::Percent => {
            "`%` starts a comment, which hides the rest of its line; the remainder of a division is `mod`"
        }
        Idiom::ImplicitProduct => "a product needs its `*`, as in `2 * x`",
        Idiom::SingleQuotes => {
            "a string is written between double quotes; single quotes make a name"
        }
        Idiom::FlatList => {
            "a list has one dimension; `array2d` and its siblings lay it out row by row over the declared index sets"
        }
        Idiom::OtherIndexSets => {
            "the elements fit, but the index sets do not; give the declared ones to `array1d` or its sibling for more dimensions"
        }
        Idiom::NestedComprehensions => {
            "a 2-d array is no list of lists; put all the generators in one comprehension, inside `array2d`"
        }
        Idiom::RangeInList => {
            "a range in square brackets is a list of one set; a comprehension lists its members"
        }
        Idiom::BracketedRange => {
            "a range is a set already, and takes no braces and no square brackets"
        }
        Idiom::PairForSet => "a set is written with braces, as in `{1, 9}`, and a range as `1..9`",
        Idiom::ListForSet => "a set is written with braces, as in `{1, 2}`",
        Idiom::BracesForList => "braces make a set; an array is written between `[` and `]`",
        Idiom::ListOfConstraints => {
            "this is an array of conditions; require all of them with `forall`"
        }
        Idiom::PositionForMember => {
            "an int never becomes an enum by itself; use a member, or `to_enum` for the member at that position"
        }
        Idiom::TermWithoutElse => "a term that is left out of a sum is `else 0`",
        Idiom::NumberForTruth => {
            "a number is not true or false; write `true` for 1 and `false` for 0"
        }
        Idiom::WholeFloat => {
            "a float never becomes an int by itself, even where `round` would not change it; leave out the point"
        }
        Idiom::Quoted => "double quotes make a string; write the value without them",
        Idiom::NumberInText => {
            "strings are joined with `++`, and `show` makes a string of any value"
        }
        Idiom::Method => "MiniZinc has no methods; pass the value to the function, as in `sum(xs)`",
        Idiom::KeyForField => "a record's field is read with a dot, as in `r.name`",
        Idiom::SquareCall => "a function is called with round brackets",
        Idiom::UndeclaredFloats => {
            "a float never becomes an int by itself; declare the elements as `float`, or `round` them"
        }
        Idiom::UndeclaredDecision => {
            "the value depends on a decision variable, so the declared type needs `var` too"
        }
        Idiom::UndeclaredAssignment => {
            "an assignment declares nothing; a new name needs a type and a colon, as in `int: n = 5`"
        }
        Idiom::FixedParameter => {
            "the solver chooses this value, so the function's parameter needs `var`"
        }
        Idiom::FixedTypeVariable => {
            "a plain `$T` stands for fixed values only; `any $T` takes decision variables too"
        }
        Idiom::UnnamedIndex => {
            "to give each element a domain of its own, name the index, as in `array [i in S] of var 0..most[i]`"
        }
        Idiom::DomainAsValue => "a domain stands in place of the type, as in `var 1..9: x`",
        Idiom::TupleForList => {
            "round brackets make a tuple; an array is written between `[` and `]`"
        }
        Idiom::ListsForElements => "a set is written as `{1, 2}`, and a tuple as `(1, 2)`",
        Idiom::RowsInFlatList => "`array2d` and its siblings take the elements as one flat list",
        Idiom::ListOfLists => "a list does not flatten the arrays in it; join them with `++`",
        Idiom::ListInText => {
            "each element of the output is one string; `concat` makes one of a list of strings"
        }
        Idiom::NumbersForText => "only strings can be joined; apply `show` to each element",
        Idiom::OneForList => "a search takes an array of variables, even of just one",
        Idiom::OneForAll => "an array needs a value for each index; repeat it with a comprehension",
        Idiom::SizesForIndexSets => {
            "a number is not an index set; for that many values, write `1..n`"
        }
        Idiom::SetForSize => {
            "this is a set already, so it needs no `1..`; its size is given by `card`"
        }
        Idiom::RowWithoutSlice => {
            "a whole row is written with `..` for the other index, as in `m[i, ..]`"
        }
        Idiom::EqualToSet => "one value never equals a set; `in` says that it is a member",
        Idiom::SwitchForCondition => {
            "a number is not true or false, even over `0..1`; compare it, or declare it `bool`"
        }
        Idiom::WholeArrayCompared => "this is a whole array; say it of each element with `forall`",
        Idiom::ArrayArithmetic => {
            "arithmetic does not apply to whole arrays; multiply the elements in a comprehension"
        }
        Idiom::GeneratorAsArgument => {
            "the generators and the body each have their own brackets, as in `sum(i in S)(x[i])`"
        }
        Idiom::NaturalLogarithm => {
            "`log` takes the base first, as in `log(2, x)`; the natural logarithm is `ln`"
        }
        Idiom::OpenFloatRange => "a range of floats needs both ends; write `infinity` for no bound",
        Idiom::QualifiedMember => "a member of an enum is written by its name alone",
    }
}
