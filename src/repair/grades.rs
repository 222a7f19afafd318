//! Which rewrites are safe.
//!
//! A safe one only respells what the text already says. It changes no declared type, supplies no
//! value, operator or quantifier, and picks none of several ways to read the text.

use crate::diagnostics::{Applicability, Idiom};
use crate::library::{Header, Headers};
use crate::source::{Sources, Span};

/// `is_definition` tells whether the text is the value of a declared name.
pub(super) fn of_idiom(idiom: Idiom, is_definition: bool) -> Applicability {
    use Idiom::*;
    match idiom {
        BracesForList | BracketedRange | FlatList | GeneratorAsArgument | ImplicitProduct
        | KeyForField | LengthField | ListForSet | ListInText | ListsForElements | Method
        | NestedComprehensions | NestedLists | NumberInText | NumbersForText | OneForList
        | OpenFloatRange | QualifiedMember | Quoted | RangeInList | RowsInFlatList
        | SizesForIndexSets | SquareCall | TupleForList => Applicability::Safe,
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

/// The grade of writing `own` for another language's spelling at `span`.
pub(super) fn of_spelling(span: Span, own: &str, sources: &Sources) -> Applicability {
    let (before, after) = sources[span.file].text().split_at(span.end as usize);
    let after = after.split('\n').next().unwrap_or_default();
    Applicability::safe_if(match own {
        // Inside an item, `// 2` may be Python's division. Only prose is surely a comment.
        "%" => {
            let words: Vec<_> = after.split_whitespace().collect();
            words.windows(2).any(|pair| pair.concat().chars().all(char::is_alphabetic))
        }
        // A chain of `**` groups to the right, and one of `^` to the left.
        "^" => {
            !after.contains("**")
                && before.rsplit('\n').next().is_some_and(|line| line.matches("**").count() < 2)
        }
        _ => true,
    })
}
