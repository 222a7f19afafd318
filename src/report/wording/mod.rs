//! The words of every diagnostic, in one file for each family of problems.

mod bounds;
mod calls;
mod declarations;
mod expressions;
mod hints;
mod lowering;
mod names;
mod rewrites;
mod schema;
mod syntax_repairs;
mod text;
mod traps;
mod values;

pub(super) use calls::misfit;
pub(super) use rewrites::fix_title;

use crate::diagnostics::{Extension, Finding, Problem, Related, TypeHandle};
use crate::source::Sources;

/// Prints a type that a finding holds.
pub(super) type Show<'a> = &'a dyn Fn(&TypeHandle) -> String;

/// All that is said about one finding.
#[derive(Default)]
pub(super) struct Wording {
    pub(super) message: String,
    pub(super) caption: String,
    pub(super) expected: Option<String>,
    pub(super) found: Option<String>,
    pub(super) notes: Vec<String>,
    pub(super) help: String,
    /// What to call the repair, if there is one and its edits do not speak for themselves.
    pub(super) fix_title: Option<String>,
    /// The part of the help that holds whatever the repair turns out to be.
    rule: String,
}

fn say(message: impl Into<String>, help: impl Into<String>) -> Wording {
    Wording { message: message.into(), help: help.into(), ..Wording::default() }
}

impl Wording {
    fn caption(self, caption: impl Into<String>) -> Wording {
        Wording { caption: caption.into(), ..self }
    }

    /// `found` is a type, and `expected` describes the types that would do.
    fn wanted(self, expected: &str, found: &str) -> Wording {
        Wording {
            expected: Some(expected.to_owned()),
            found: Some(found.to_owned()),
            caption: format!("this is {}", code(found)),
            ..self
        }
    }

    fn note(mut self, note: impl Into<String>) -> Wording {
        self.notes.push(note.into());
        self
    }

    fn fix_title(self, title: impl Into<String>) -> Wording {
        Wording { fix_title: Some(title.into()), ..self }
    }
}

pub(super) fn word(finding: &Finding, sources: &Sources, show: Show) -> Wording {
    let mut wording = match &finding.problem {
        Problem::Input(problem) => text::input(problem),
        Problem::Syntax(problem) => text::syntax(problem),
        Problem::Name(problem) => names::name(problem),
        Problem::Declaration(problem) => declarations::declaration(problem, show),
        Problem::Expression(problem) => expressions::expression(problem, show),
        Problem::Call(problem) => calls::call(problem, show),
        Problem::Schema(problem) => schema::schema(problem, show),
        Problem::Mismatch { expected, found, situation } => {
            expressions::mismatch(&show(expected), found, situation, show)
        }
        Problem::WrongInstance { function, bindings, cause } => {
            let bindings = bindings
                .iter()
                .map(|(variable, ty)| code(&format!("{} = {}", show(variable), show(ty))));
            let cause = word(cause, sources, show);
            say(
                format!(
                    "{} is wrong for {}: {}",
                    code(function),
                    enumerate(bindings, "and"),
                    cause.message
                ),
                format!(
                    "make its body suit these types too, or write an overload for them; there, {}",
                    cause.help
                ),
            )
        }
        Problem::Value(problem) => values::value(problem, sources),
        Problem::Trap(problem) => traps::trap(problem, finding.span, sources, show),
        Problem::BudgetExhausted(steps) => say(
            format!(
                "the values of this item were not all checked within the budget of {steps} steps"
            ),
            "what is left counts as unknown; raise the limit with `--budget`",
        ),
        Problem::CannotLower(obstacle) => lowering::obstacle(obstacle),
        Problem::UnknownValue => say(
            "the value of this is not known",
            "it depends on a decision, on missing data, which `--in` adds, or on a library function that mzty does not compute",
        ),
        Problem::NeedsExtended(extension) => say(
            format!("MiniZinc 2.10 does not have {}", describe(*extension)),
            "this is an extension of mzty's; check with `--dialect extended` to allow it",
        ),
        Problem::ReliesOnExtension(extension) => say(
            format!(
                "this model relies on an extension that MiniZinc lacks: {}",
                describe(*extension)
            ),
            "`mzty lower` makes plain MiniZinc of it; check with `--dialect minizinc` for MiniZinc's verdict, or with `--dialect extended` to drop this note",
        ),
        &Problem::Unlisted { errors, warnings } => {
            let counts: Vec<_> = [(errors, "more error"), (warnings, "more warning")]
                .into_iter()
                .filter(|entry| entry.0 > 0)
                .map(|(number, noun)| count(number, noun))
                .collect();
            say(format!("{} not listed", counts.join(" and ")), "mend those above, and check again")
        }
    };
    if let Some(hint) = &finding.hint {
        if matches!(finding.problem, Problem::ReliesOnExtension(_)) {
            wording.notes.push(wording.help.clone());
        }
        wording = hints::apply(hint, finding.repair.is_some(), wording, sources, show);
    }
    if finding.allowed_in_extended {
        wording.note("MiniZinc rejects this; mzty's `--dialect extended` allows it")
    } else {
        wording
    }
}

/// The types that only a literal without values has, each with that literal. Longer ones come first.
const EMPTY_LITERALS: [(&str, &str); 8] = [
    ("array [int] of var opt bot", "[<>]"),
    ("array [int] of opt bot", "[<>]"),
    ("array [int] of set of bot", "[{}]"),
    ("array [int] of bot", "[]"),
    ("array [int, int] of bot", "[| |]"),
    ("set of bot", "{}"),
    ("opt bot", "<>"),
    ("of bot", "of nothing"),
];

fn mentions_bottom(ty: &str) -> bool {
    without_bottom(ty) != ty
}

/// `text` with `<>`, `[]` and `{}` in place of their types, which no model can name.
fn without_bottom(text: &str) -> String {
    EMPTY_LITERALS.iter().fold(text.to_owned(), |text, (ty, literal)| {
        let mut pieces = text.split(ty);
        let first = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(first, |done, rest| {
            let is_longer_name =
                rest.starts_with(|next: char| next.is_alphanumeric() || next == '_');
            done + if is_longer_name { ty } else { literal } + rest
        })
    })
}

fn describe(extension: Extension) -> &'static str {
    match extension {
        Extension::Hole => "holes inside types",
        Extension::Pattern => "patterns",
        Extension::Case => "`case` expressions",
        Extension::FunctionType => "function types",
        Extension::Lambda => "lambdas",
        Extension::CallThroughValue => "calls of function values",
        Extension::Union => "union types",
        Extension::TypeTest => "type tests with `isa`",
        Extension::Schema => "schema types",
        Extension::CountingWithEnum => {
            "a generic function that takes the members of an enum for their numbers"
        }
        Extension::ParOutput => "decision variables read as fixed in output",
        Extension::LenientJson => {
            "empty JSON objects, or lists and names of members inside JSON tuples"
        }
        Extension::IndexAsValue => {
            "type-inst variables that stand both for indices and for a value"
        }
        Extension::CoercedRows => "arrays of different types inside one array",
        Extension::BoolAsEnumerable => {
            "`bool` as a type that `$$E` stands for, or that a generator runs over"
        }
        Extension::FinerOverloading => {
            "overloads that differ only in enums, or in `var` and their result"
        }
    }
}

pub(super) fn relation(relation: &Related, finding: &Finding, show: Show) -> String {
    match (relation, &finding.problem) {
        (Related::Expectation, Problem::Mismatch { expected, .. }) => {
            format!("{} is expected because of this", code(&show(expected)))
        }
        (Related::Expectation | Related::Declaration, _) => "declared here".to_owned(),
        (Related::FirstDefinition, _) => "the other one is here".to_owned(),
        (Related::Candidate, _) => "this overload fits".to_owned(),
        (Related::Instance, _) => "this is wrong for those types".to_owned(),
        (Related::Call, _) => "in this call".to_owned(),
        (Related::Narrowing, _) => "this narrows the values that are left".to_owned(),
        (Related::OtherUse, _) => "also used here".to_owned(),
        (Related::Data, _) => "given here".to_owned(),
        (Related::Opening, _) => "opened here".to_owned(),
        (Related::HasType(ty), _) => format!("this is {}", code(&show(ty))),
        (Related::Decision, _) => "this is a decision variable".to_owned(),
    }
}

/// `text` in backquotes, cut short if it would drown the message.
fn code(text: &str) -> String {
    let text = without_bottom(text);
    match text.char_indices().nth(160) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// `1 error`, `2 errors`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `a`, `a or b`, `a, b or c`.
fn enumerate(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// `file` uses `names`, which only its `neighbour` declares.
pub(super) fn fragment(names: &[&str], file: &str, neighbour: &str) -> Wording {
    let shown = names.iter().take(3).map(|it| code(it));
    let more = (names.len() > 3).then(|| count(names.len() - 3, "more name"));
    let (verb, them) = if names.len() == 1 { ("is", "it") } else { ("are", "them") };
    say(
        format!(
            "{} {verb} not defined here, but {neighbour} declares {them}",
            enumerate(shown.chain(more), "and")
        ),
        format!(
            "name both, as in `mzty check {neighbour} {file}`; or include one in the other, or list this file under `exclude` in mzty.toml"
        ),
    )
}
