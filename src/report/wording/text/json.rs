//! Problems with JSON data.

use crate::diagnostics::{JsonMisfit, JsonSlip};
use crate::report::wording::{Show, Wording, code, say};

pub(super) fn slip(slip: JsonSlip) -> Wording {
    let (fault, help) = match slip {
        JsonSlip::TrailingComma => ("a comma follows the last member", "remove the comma"),
        JsonSlip::MissingComma => ("a comma is missing after this", "add the comma"),
        JsonSlip::Comment => ("JSON has no comments", "remove the comment"),
        JsonSlip::MarkdownFence => {
            ("this is a Markdown fence", "keep only the data between the fences")
        }
        JsonSlip::SingleQuotes => ("this is in single quotes", "use double quotes"),
        JsonSlip::UnquotedKey => ("this key has no quotes", "put the key in double quotes"),
        JsonSlip::UnquotedText => (
            "this word is not a value",
            "write a value here; a string or the name of an enum's member needs double quotes",
        ),
        JsonSlip::EqualsSign => ("`=` follows a key", "write `:` after a key"),
        JsonSlip::Truth => {
            ("this is not JSON's spelling", "write `true` and `false` in lower case")
        }
        JsonSlip::Absence => ("this is not JSON's spelling", "write `null` for an absent value"),
        JsonSlip::Anonymous => (
            "JSON has no `_`",
            "leave a value open in a `.dzn` file; JSON has only `null`, which is `<>` and needs an `opt` type",
        ),
        JsonSlip::NotFinite => (
            "JSON has only finite numbers",
            "write a large number for no bound, or `null` for a missing value of an `opt` type",
        ),
        JsonSlip::LooseNumber => (
            "this is not JSON's spelling of a number",
            "write a digit before the point, and no `+` in front",
        ),
        JsonSlip::Range => ("JSON has no `..`", "write the set `1..3` as `{\"set\": [[1, 3]]}`"),
        JsonSlip::RoundBrackets => ("JSON has no round brackets", "use square brackets"),
        JsonSlip::EmptyObject => (
            "MiniZinc cannot read an empty object",
            "give it a member, or leave it out; the empty set is `[]` or `{\"set\": []}`",
        ),
    };
    say(format!("invalid JSON data: {fault}"), help)
        .fix_title("Write it as JSON, throughout the file")
}

pub(in crate::report::wording) fn misfit(misfit: &JsonMisfit, show: Show) -> Wording {
    match misfit {
        JsonMisfit::Null { expected, optional } => {
            let help = optional.as_ref().map_or("give it a value".to_owned(), |optional| {
                format!(
                    "give it a value; if it may be absent, declare it {}",
                    code(&show(optional))
                )
            });
            say(format!("this must be {}, but it is `null`", code(&show(expected))), help)
                .wanted(&show(expected), "null")
        }
        JsonMisfit::Quoted { expected, .. } => say(
            format!("this must be {}, but its quotes make it a `string`", code(&show(expected))),
            "remove the quotes",
        )
        .wanted(&show(expected), "string")
        .fix_title("Remove the quotes"),
        JsonMisfit::ZeroFractions(_) => say(
            "this must be `int`, but its point makes it a `float`",
            "write whole numbers without `.0`, or declare it `float`",
        )
        .wanted("int", "float")
        .fix_title("Remove `.0`"),
        JsonMisfit::MemberInTuple(_) => say(
            "inside a tuple, MiniZinc does not take a string for an enum's member",
            "write the member as in `{\"e\": \"Mon\"}`",
        )
        .fix_title("Write it as an object"),
        JsonMisfit::SetInTuple(_) => say(
            "inside a tuple, MiniZinc takes a list for another tuple, and not for a set",
            "write the set as in `{\"set\": [1, 2]}`",
        )
        .fix_title("Write it as an object"),
        JsonMisfit::ArrayInTuple => say(
            "inside a tuple, MiniZinc takes a list for another tuple, and not for an array",
            "declare a record in place of the tuple, or give this value in a `.dzn` file",
        ),
    }
}
