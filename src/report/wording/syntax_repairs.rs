//! The help for a syntax error whose repair was found by trying it.

use super::{Wording, code};
use crate::diagnostics::{Habit, SyntaxRepair};
use crate::source::{Sources, Span, TextEdit, apply_edits_within};

/// The longest rewritten text that is shown.
const SHOWN: usize = 70;

pub(super) fn apply(
    repair: &SyntaxRepair,
    is_offered: bool,
    wording: Wording,
    sources: &Sources,
) -> Wording {
    let action = action(repair, sources);
    let lesson = match (repair.habit, repair.idiom) {
        (Habit::Typo, Some(idiom)) => super::rewrites::idiom(idiom),
        (Habit::Typo, None) => &wording.rule,
        (habit, _) => lesson(habit),
    };
    let advice = match (&action, is_offered) {
        (Some(action), true) => action.clone(),
        (Some(action), false) => format!("perhaps {action} (a guess)"),
        (None, _) => String::new(),
    };
    let parts: Vec<&str> = [lesson, &advice].into_iter().filter(|part| !part.is_empty()).collect();
    let help = parts.join("; ");
    let title = action.unwrap_or_else(|| "write it as MiniZinc does".to_owned());
    Wording { help, ..wording }.fix_title(title[..1].to_uppercase() + &title[1..])
}

/// What to do, if that can be said in a few words.
fn action(repair: &SyntaxRepair, sources: &Sources) -> Option<String> {
    if let [TextEdit { span, replacement: new }] = &repair.edits[..] {
        let old = sources.text(*span).trim();
        let new = new.trim();
        match repair.habit {
            Habit::MarkdownFence => return Some("remove the line".to_owned()),
            Habit::Prose | Habit::Preamble => return Some("start the line with `%`".to_owned()),
            Habit::Typo if new.is_empty() => {
                return Some(format!("remove the {} {}", code(old), place(*span, sources)));
            }
            Habit::Typo if old.is_empty() => {
                return Some(format!("add {} {}", code(new), place(*span, sources)));
            }
            Habit::Typo => {
                return Some(format!("write {} for {}", code(new), code(old)));
            }
            _ => {}
        }
    }
    rewritten(repair, sources).map(|text| format!("write {}", code(&text)))
}

/// `after `x[i]``: the word that ends before `span`.
fn place(span: Span, sources: &Sources) -> String {
    let before = sources[span.file].text()[..span.start as usize].trim_end();
    let word = before.rsplit(char::is_whitespace).next().unwrap_or_default();
    match word.char_indices().nth_back(19) {
        _ if word.is_empty() => "at the start".to_owned(),
        Some((start, _)) => format!("after `…{}`", &word[start..]),
        None => format!("after {}", code(word)),
    }
}

/// The edited lines if they are short, or else the words from the first edit to the last.
fn rewritten(repair: &SyntaxRepair, sources: &Sources) -> Option<String> {
    let ends_line = |character: char| matches!(character, '\n' | ';' | '%');
    let ends_word = |character: char| character.is_whitespace() || character == ';';
    excerpt(repair, sources, ends_line).or_else(|| excerpt(repair, sources, ends_word))
}

fn excerpt(repair: &SyntaxRepair, sources: &Sources, is_end: fn(char) -> bool) -> Option<String> {
    let edited = repair.edits.first()?.span.to(repair.edits.last()?.span);
    let text = sources[edited.file].text();
    let start = text[..edited.start as usize].trim_end_matches(|last| !is_end(last)).len();
    let end =
        text.len() - text[edited.end as usize..].trim_start_matches(|next| !is_end(next)).len();
    let shown = apply_edits_within(text, start..end, &repair.edits);
    let has_comment = shown.contains('%') && shown.contains('\n');
    let shown = shown.split_whitespace().collect::<Vec<_>>().join(" ");
    (shown.len() <= SHOWN && !has_comment && !shown.is_empty()).then_some(shown)
}

fn lesson(habit: Habit) -> &'static str {
    match habit {
        Habit::Typo => "",
        Habit::MarkdownFence => "this is a Markdown fence, which is no part of the model",
        Habit::Prose => "this reads as prose, which must be a comment",
        Habit::ForeignComment => "a comment starts with `%`, or stands between `/*` and `*/`",
        Habit::Preamble => "a model has no sections, and its items may come in any order",
        Habit::Include => "a file is brought in with `include` and its name in double quotes",
        Habit::Objective => {
            "the goal reads `solve minimize e;`, `solve maximize e;` or `solve satisfy;`"
        }
        Habit::SearchAfterGoal => "a search annotation stands between `solve` and the goal",
        Habit::SubjectTo => "each constraint is an item of its own that starts with `constraint`",
        Habit::LabelledConstraint => "a constraint's name is a string after `constraint ::`",
        Habit::BareConstraint => "a condition that must hold starts with `constraint`",
        Habit::Print => "a model prints with an output item, which is a list of strings",
        Habit::OutputList => "an output item takes one list of strings",
        Habit::FunctionBody => "the body of a function is one expression after `=`",
        Habit::Declaration => "a colon stands between the type and the name, as in `int: n`",
        Habit::SizeAfterName => "an array's index sets belong to its type, before the name",
        Habit::DomainAfterName => "a domain stands in place of the type, before the name",
        Habit::BoundAfterName => {
            "a bound is a part of the domain, as in `var 0..9: x`, or a constraint of its own"
        }
        Habit::SeveralNames => "each name needs a declaration of its own",
        Habit::ArrayType => "an array type reads `array [1..n, 1..m] of var int`",
        Habit::MatrixBars => {
            "a 2-d array opens with `[|` and closes with `|]`, each written without a gap, and has one `|` between rows"
        }
        Habit::MissingCommas => "commas separate the elements of a list",
        Habit::SeveralHeads => {
            "a comprehension has one expression before its `|`: join strings with `++`, or join two lists with it, as in `[a] ++ [b | i in S]`"
        }
        Habit::SeveralValuesInString => "each `\\(…)` shows one value",
        Habit::FormatString => "a value goes into a string as `\\(x)`",
        Habit::BodyWithoutBrackets => "the expression to repeat needs round brackets of its own",
        Habit::GeneratorBrackets => {
            "the generators and the expression to repeat each stand in round brackets, as in `sum(i in S)(x[i])`"
        }
        Habit::ComprehensionBrackets => {
            "a comprehension stands between `[` and `]`, even as an argument"
        }
        Habit::PythonComprehension => {
            "MiniZinc has no loops, and a comprehension reads `[e | i in S, j in T where c]`"
        }
        Habit::Filter => "a filter follows its generator after `where`, as in `i in S where c`",
        Habit::SeveralConditions => "the body is one condition, whose parts are joined with `/\\`",
        Habit::Loop => {
            "MiniZinc has no loops; `forall(i in S)(…)` states a condition for each element"
        }
        Habit::Conditional => "a conditional reads `if c then a else b endif`",
        Habit::ElseIf => {
            "`else if` opens a second conditional, with an `endif` of its own; `elseif` continues the first"
        }
        Habit::ConditionalItem => {
            "a conditional is one expression inside a constraint, with no `constraint` or `;` in its branches"
        }
        Habit::Let => "local names are declared as in `let { int: a = 1; } in …`",
        Habit::ChainedComparison => "a comparison takes two operands, as in `a < b /\\ b < c`",
        Habit::NotIn => "`not` stands before the whole test, as in `not (x in S)`",
        Habit::ImplicitProduct => "a product needs its `*`",
        Habit::Remainder => {
            "`%` starts a comment, which hides the rest of its line; the remainder of a division is `mod`"
        }
        Habit::AbsoluteValue => {
            "the absolute value of a number is `abs(x)`, and the size of a set `card(s)`"
        }
        Habit::Number => {
            "a number is digits alone, and a float has digits on both sides of its point"
        }
        Habit::Range => "a range is written `1..n`, and includes both ends",
        Habit::FloatCast => {
            "MiniZinc has no casts; an int becomes a float by itself, or with `int2float`"
        }
    }
}
