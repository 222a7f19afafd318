//! Which rewrites are safe.
//!
//! A safe one only respells what the text already says. It changes no declared type, supplies no
//! value, operator or quantifier, and picks none of several ways to read the text.

use crate::diagnostics::{Applicability, Idiom};
use crate::library::{Header, Headers};

/// `is_definition` tells whether the text is the value of a declared name.
pub(super) fn of_idiom(idiom: Idiom, is_definition: bool) -> Applicability {
    use Idiom::*;
    match idiom {
        BracesForList | BracketedRange | FlatList | GeneratorAsArgument | ImplicitProduct
        | KeyForField | LengthField | ListForSet | ListInText | ListsForElements
        | LiteralFromOne | Method | NestedComprehensions | NestedLists | NumberInText
        | NumbersForText | OneForList | OpenFloatRange | QualifiedMember | Quoted | Range
        | RangeInList | RowsInFlatList | SizesForIndexSets | SquareCall | TupleForList => {
            Applicability::Safe
        }
        // As an operand, the number may be right and the operator wrong.
        NumberForTruth => Applicability::safe_if(is_definition),
        _ => Applicability::Unsafe,
    }
}

/// The file of a global constraint only adds names. Any other may change how a model is compiled.
pub(super) fn of_include(file: &str) -> Applicability {
    let globals = Headers::reached_from(Header::find("globals.mzn"));
    Applicability::safe_if(Header::find(file).is_some_and(|header| globals.contains(header)))
}
