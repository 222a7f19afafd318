//! Problems with files and their syntax.

pub(super) mod json;

use super::{Wording, code, count, say};
use crate::diagnostics::{InputProblem, SyntaxProblem, Unportable};
use crate::settings::limits;
use crate::source::Unreadable;

pub(super) fn input(problem: &InputProblem) -> Wording {
    match problem {
        InputProblem::Unreadable(Unreadable::Binary) => say(
            "this is a binary file, not a model or data",
            "it holds zero bytes, which text never does; save the model as plain text, in UTF-8",
        ),
        InputProblem::Unreadable(Unreadable::TooLarge) => say(
            format!("this file is larger than the limit of {} MiB", limits::FILE_SIZE >> 20),
            "split the data over several files",
        ),
        InputProblem::MissingInclude { file, reason: None } => say(
            format!("cannot find the included file {}", code(file)),
            "put the file beside this one, or name its folder with `-I`",
        )
        .caption("not in the library, and not beside this file"),
        InputProblem::MissingInclude { file, reason: Some(reason) } => say(
            format!("cannot read the included file {}: {reason}", code(file)),
            "check the file's permissions",
        ),
        InputProblem::MissingSolverInclude { file, solver } => say(
            format!("cannot find the included file {}", code(file)),
            format!("this file comes with a solver; check with `--solver {solver}`, or name the folder of that solver's library with `-G`"),
        )
        .caption("not in the standard library"),
        InputProblem::HiddenFile { hidden, found } => say(
            format!("this includes {}, and not {}", found.as_deref().map_or("the library's file of this name".to_owned(), code), code(hidden)),
            "libraries are searched before the model's own folder; to include your file, give it another name",
        )
        .caption("hides the file beside this one"),
        InputProblem::Unportable(cause) => unportable(cause),
        InputProblem::NestedTooDeeply => say(
            format!("this is nested deeper than the limit of {} levels", limits::NESTING),
            "name some of the inner parts in declarations of their own",
        ),
        InputProblem::TypeTooLarge => {
            let limit = format!(
                "{} parts, {} levels, or {} fields joined by `++`",
                limits::TYPE_SIZE,
                limits::TYPE_DEPTH,
                limits::JOINED_FIELDS
            );
            say(
                format!("this type is larger than the limit of {limit}"),
                "use an array where many parts have the same type",
            )
        }
        InputProblem::CaseTooComplex => say(
            format!(
                "checking this `case` takes more than the limit of {} steps",
                limits::CASE_STEPS
            ),
            "match on fewer values at once, in nested `case` expressions",
        ),
        InputProblem::LibraryFileName(name) => say(
            format!("the standard library has a file {} too, and MiniZinc has deprecated overriding it", code(name)),
            "rename this file; a solver's library overrides the file that starts with `fzn_`",
        ),
        InputProblem::GuessedEncoding => say(
            "this file is not UTF-8, so these characters are only a guess: Windows-1252",
            "save the file as UTF-8; until then mzty keeps its bytes as they are",
        ),
        InputProblem::ItemInData => say(
            "a data file may hold only assignments",
            "write `name = value;` here, and keep declarations, constraints and includes in the model",
        ),
    }
}

fn unportable(cause: &Unportable) -> Wording {
    let resave = "save it as UTF-8 without a byte order mark";
    match cause {
        Unportable::ByteOrderMark => {
            say("MiniZinc cannot read this file, as it starts with a byte order mark", resave)
        }
        Unportable::Utf16 => {
            say("MiniZinc cannot read this file, as it is saved as UTF-16", resave)
        }
        Unportable::EndlessComment => say(
            "MiniZinc takes the lines after this comment for part of it, as it ends in a lone CR",
            "save the file with LF or CRLF line ends",
        ),
        Unportable::PlusInExponent(_) => say(
            "MiniZinc cannot read a `+` in the exponent of a JSON number",
            "leave out the sign, as in `1e20`",
        )
        .fix_title("Remove each such `+`"),
    }
}

pub(super) fn syntax(problem: &SyntaxProblem) -> Wording {
    match problem {
        SyntaxProblem::Unexpected { expected, found, .. } => unexpected(expected, found),
        SyntaxProblem::ReservedWord(word) => say(
            format!("{} is a keyword, and cannot be a name", code(word)),
            format!("choose another name, or quote this one everywhere: `'{word}'`"),
        ),
        SyntaxProblem::MissingSemicolon => {
            let wording = say("missing `;` at the end of this item", "end every item with `;`")
                .caption("add `;` after this");
            Wording { expected: Some("`;`".to_owned()), ..wording }
                .fix_title("Add `;`")
        }
        SyntaxProblem::Lookalike { character, replacement } => {
            lookalike(*character, replacement)
        }
        SyntaxProblem::UnterminatedString => say(
            "this string is not closed on its line",
            "end it with `\"`; write a line break as `\\n`, and join strings with `++`",
        ),
        SyntaxProblem::InvalidEscape => say(
            "this string has an unknown escape",
            "after `\\` may come `n`, `t`, `\"`, `'`, `(`, `x` with hex digits, or octal digits; write `\\\\` for a backslash",
        ),
        SyntaxProblem::NumberOutOfRange => say(
            "this number is too large for 64 bits",
            "an int is at most 9223372036854775807, and a float about 1.8e308; for no bound, write `infinity`",
        ),
        SyntaxProblem::ChainedOperator => say(
            "this operator cannot be chained with the one before it",
            "comparisons and ranges take two operands: write `a < b /\\ b < c` for `a < b < c`, or add brackets",
        )
        .caption("a second operator of the same level"),
        SyntaxProblem::MisplacedDocComment => say(
            "a doc comment may only stand before a declaration",
            "start an ordinary comment with `/* `",
        )
        .fix_title("Make it an ordinary comment"),
        SyntaxProblem::InvalidGenerator => say(
            "expected a generator, such as `i in 1..n`",
            "write `forall(i in S where condition)(body)`, with a comma between generators",
        )
        .caption("not of the form `name in set`"),
        SyntaxProblem::InvalidPattern => say(
            "expected a name or a pattern",
            "a pattern is a name, `_`, a literal, `<>`, `C(p)`, `(p, q)` or `(field: p)`",
        ),
        SyntaxProblem::MixedIndices => say(
            "this array gives indices for some of its parts only",
            "give an index for all of them or for none; a list may also give one for its first element alone",
        ),
        SyntaxProblem::RaggedRows { expected, found } => {
            let wording = say(
                format!(
                    "this row has {}, but the first has {expected}",
                    count(*found as usize, "element")
                ),
                "make all the rows equally long",
            );
            Wording {
                expected: Some(expected.to_string()),
                found: Some(found.to_string()),
                ..wording
            }
        }
        SyntaxProblem::InvalidEnumDefinition => say(
            "this cannot be part of an enum",
            "an enum is made of names, as in `{A, B}`, constructors `C(S)`, `_(S)` and `anon_enum(n)`, joined by `++`",
        ),
        SyntaxProblem::InverseBeforeDigits => say(
            "MiniZinc reads `^-1` as one operator, and cannot read the rest of this number",
            "put a space after `^`, or the exponent in brackets, as in `10.0^(-12)`",
        )
        .fix_title("Add a space"),
        SyntaxProblem::JsonSlip { slip, .. } => json::slip(*slip),
        SyntaxProblem::InvalidJson { expected } => Wording {
            expected: Some((*expected).to_owned()),
            ..say(
                format!("invalid JSON data: expected {expected}"),
                "the data is one object, as in `{\"n\": 3}`, with names in double quotes and no comments",
            )
        },
    }
}

fn unexpected(expected: &str, found: &str) -> Wording {
    let (found, caption) = if found.is_empty() {
        ("the end of the text".to_owned(), format!("{expected} must follow this"))
    } else {
        (code(found), format!("expected {expected}"))
    };
    let rule = broken_rule(expected, &found);
    let help = match (&rule, expected) {
        (Some(rule), _) => rule.clone(),
        (None, "an expression") => {
            "a value is missing before this; look for an operator, a comma or a bracket too many"
                .to_owned()
        }
        (None, _) => {
            format!("only {expected} can stand here, so the mistake may lie earlier in the item")
        }
    };
    Wording {
        expected: Some(expected.to_owned()),
        found: Some(found.clone()),
        rule: rule.unwrap_or_default(),
        ..say(format!("expected {expected}, found {found}"), help).caption(caption)
    }
}

/// The rule of the grammar that is broken, where the two tokens tell it.
fn broken_rule(expected: &str, found: &str) -> Option<String> {
    let rule = match (expected, found) {
        ("`;` or an operator", "`)`" | "`]`" | "`}`") => {
            return Some(format!("this {found} closes nothing"));
        }
        ("a type", "`var`" | "`par`" | "`opt`" | "`set`" | "`array`") => {
            "the parts of a type come once each, in this order: `array […] of`, `var`, `opt`, `set of`, and then a type or a domain"
        }
        ("`:`" | "a type" | "a name", _) => {
            "a declaration is a type, a colon and a name, as in `var 1..9: x`"
        }
        ("`then`" | "`endif`" | "`elseif`, `else` or `endif`", _) => {
            "a conditional reads `if c then a elseif d then b else e endif`"
        }
        _ if expected.starts_with("an item") => {
            "an item is a declaration such as `int: n;`, or starts with a keyword such as `constraint`, `solve` or `output`"
        }
        _ => return None,
    };
    Some(rule.to_owned())
}

fn lookalike(character: char, replacement: &str) -> Wording {
    let name = match character {
        '“' | '”' | '„' | '‘' | '’' => "a curly quote",
        '\u{A0}' | '\u{202F}' | '\u{2007}' => "a no-break space",
        '−' => "a typographic minus sign",
        '–' => "an en dash",
        '—' => "an em dash",
        '‐' | '‑' => "a typographic hyphen",
        '…' => "an ellipsis",
        '×' => "a multiplication sign",
        _ if replacement.is_empty() => "an invisible character",
        _ if replacement.starts_with(' ') => "a typographic space",
        _ => "a typographic symbol",
    };
    let plain = match replacement.chars().next() {
        None => "nothing".to_owned(),
        Some(' ') => "a plain space".to_owned(),
        Some('"') => "`\"`".to_owned(),
        Some(_) => code(replacement),
    };
    let found = format!("{name} (`{character}`, U+{:04X})", u32::from(character));
    let wording = say(
        format!("{found} stands where MiniZinc needs {plain}"),
        format!(
            "replace it with {plain}; such characters come along when text is pasted from a PDF or a word processor"
        ),
    );
    Wording { expected: Some(plain.clone()), found: Some(found), ..wording }
        .fix_title(format!("Replace with {plain}"))
}
