//! The help for each mistake that is recognised.

use super::rewrites::idiom;
use super::{Show, Wording, code, enumerate};
use crate::diagnostics::Hint;
use crate::source::{Sources, Span};
use crate::syntax::is_plain_identifier;

/// Replaces the general help in `wording` with what `hint` knows.
pub(super) fn apply(
    hint: &Hint,
    has_fix: bool,
    wording: Wording,
    sources: &Sources,
    show: Show,
) -> Wording {
    let quote = |span: &Span| excerpt(sources.text(*span));
    let general_help = wording.help.clone();
    let help = |help: String| Wording { help, ..wording };
    match hint {
        Hint::Misspelt { candidates, .. } => help(format!("did you mean {}?", enumerate(candidates.iter().map(|candidate| code(candidate)), "or"))),
        Hint::MisspeltOrMember { candidates } => help(format!("did you mean {}? If it is a member of an enum, check the model together with its data", enumerate(candidates.iter().map(|candidate| code(candidate)), "or"))),
        Hint::Foreign { span, replacement } => help(format!("MiniZinc writes {} for {}", code(replacement.trim()), code(quote(span)))),
        Hint::Filter(condition) => help(format!("shorten the generator's range, or add `where {condition}`, unless it is the index or the declaration that is wrong")),
        Hint::SyntaxRepair(repair) => super::syntax_repairs::apply(repair, has_fix, help(String::new()), sources),
        Hint::ForeignIdiom(foreign) => help(idiom(*foreign).to_owned()),
        Hint::Rewrite { idiom: slip, .. } => help(idiom(*slip).to_owned()),
        Hint::Include { file, .. } => help(format!("add `include \"{file}\";` to the model")).fix_title(format!("Add `include \"{file}\";`")),
        Hint::RespellAndInclude { name, file, .. } => help(format!("did you mean {}? It needs `include \"{file}\";`", code(name))).fix_title(format!("Write {}, and include its file", code(name))),
        Hint::EnumInData { name } => help(format!("declare it, or check its spelling; if it is a member of {}, check the model together with the data that defines that enum", code(name))),
        Hint::CallIt => help("there is a function of this name; call it with its arguments in brackets, or wrap it in a `lambda` to pass it as a value".to_owned()),
        Hint::IndexIt { .. } => help("an array is indexed with square brackets".to_owned()).fix_title("Use square brackets"),
        Hint::MakeArray { .. } => help("it takes one array; put the values between `[` and `]`".to_owned()).fix_title("Pass an array"),
        Hint::MakeList { .. } => help("`++` joins two strings or two lists; make the string a list with `[` and `]`".to_owned()).fix_title("Write `[…]`"),
        Hint::UseDiv { .. } => help("`/` always gives a float; divide integers with `div`".to_owned()).fix_title("Write `div`"),
        Hint::UseSlash => help("`div` and `mod` are for integers; divide floats with `/`".to_owned()),
        Hint::Round => help("a float never becomes an int by itself; use `floor`, `ceil` or `round`, or use floats throughout".to_owned()),
        Hint::Concatenate { is_certain: true, .. } => help("strings are joined with `++`".to_owned()),
        Hint::Concatenate { .. } => help("`+` adds two numbers; strings and arrays are joined with `++`, and `show` makes a string of any value".to_owned()),
        Hint::Show { values } => help(format!("make a string of it: `show({})`", values.first().map_or("…", quote))).fix_title("Write `show(…)`"),
        Hint::Fix { value } => help(format!("in output the model is solved, and `fix({})` gives the value", quote(value))).fix_title("Write `fix(…)`"),
        Hint::UpperBound { variable } => help(format!("this must be known before solving, but the solver chooses `{0}`; use its bound, `ub({0})`, and state the rest in a constraint", quote(variable))),
        Hint::UsesAgreeWithValue => help("the uses of this name fit its value, so the declared type is probably the mistake".to_owned()).caption("declared here"),
        Hint::Redeclare { prefix, .. } => help(general_help).fix_title(format!("Write `{prefix}…`")),
        Hint::DeclareVar => help("the value depends on a decision variable, so the declared type needs `var` too".to_owned()),
        Hint::NeedsParameter { variable, is_own_function: true } => help(format!("the solver chooses `{}`, so the function's parameter needs `var`", quote(variable))),
        Hint::NeedsParameter { variable, .. } => help(format!("this needs a value that is known before solving, but the solver chooses `{}`; use a parameter, or say it with constraints", quote(variable))),
        Hint::VariableTakesNoArray => help("a type-inst variable stands for no array and no function; declare the parameter as `array [$X] of $T`, or with a function type".to_owned()),
        Hint::InvariantKeys => help("an array that is keyed by a node type fits only the same key; build the other one, as in `[k: a[k] | k in Key]`".to_owned()),
        Hint::Add => help("`++` joins strings and arrays; numbers are added with `+`".to_owned()),
        Hint::NeedsFixedChoice => help("a solver cannot decide a value of this type; make the choice on parameters, or make it for each part, such as each element of an array".to_owned()),
        Hint::CompareWithZero { value, .. } => {
            let name = Some(quote(value)).filter(|text| !text.contains([' ', '…'])).unwrap_or("x");
            help(format!("a number is not true or false; compare it, as in `{name} > 0` or `{name} != 0`")).fix_title("Write `… != 0`")
        }
        Hint::Quantify => help("this is an array of conditions; require all of them with `forall`, or one with `exists`".to_owned()),
        Hint::ToEnum { name, value } => {
            let name = &show(name);
            help(format!("an int never becomes an enum by itself; use a member of {}, or `to_enum({name}, {})`", code(name), quote(value)))
        }
        Hint::IndexLiteral { .. } => help("a literal is always numbered from 1; `array1d` and its kin give it other index sets".to_owned()),
        Hint::Reindex { call } => help(format!("the elements fit, but the index sets do not; `{call}` gives an array other ones")),
        Hint::OptionalFromCondition => help("a `where` or a generator that depends on a decision variable makes the elements optional; use `if … then … else … endif` in the element, or declare it `var opt`".to_owned()),
        Hint::Deopt => help("the value may be absent; give it a fallback with `default`, or use `deopt` where it is known to occur".to_owned()),
        Hint::JoinIndices { joined, .. } => help(format!("all the indices go in one pair of brackets: {}", code(joined))).fix_title("Join the indices"),
        Hint::RangeFromSize { size } => help(format!("a number is not a set; for that many values, write `1..{}`", quote(size))).fix_title("Write `1..…`"),
        Hint::ArrayToSet => help("a set is written with braces, as in `{1, 2}`; `array2set` makes one from an array".to_owned()),
        Hint::PickElement { array } => {
            let name = Some(quote(array)).filter(|text| is_plain_identifier(text)).unwrap_or("");
            help(format!("this is a whole array; pick an element with `{name}[…]`, or combine them all with `sum` or `forall`"))
        }
        Hint::ChooseInElement { filter, is_condition: true } => help(format!("such a value cannot be left out; drop the `where`, and choose in the element: `if {} then … else … endif`, with a neutral value such as `{{}}` after `else`", quote(filter))),
        Hint::ChooseInElement { filter, .. } => help(format!("such a value cannot be left out; run over `ub({0})`, and choose in the element: `if i in {0} then … else … endif`, with a neutral value such as `{{}}` after `else`", quote(filter))),
        Hint::Narrow { value, to } if quote(value).contains(['[', '(', '…']) => help(format!("give it a name with `let`, and test that name with `isa`: where it is found to be {}, it has that type", code(to))),
        Hint::Narrow { value, to } => help(format!("test it first: where `{} isa {}` holds, it has that type", quote(value), if to.contains(' ') { format!("({to})") } else { to.clone() })),
        Hint::AttributeValue { value } => help(format!("an attribute is not its value; read that with `{}.value`", quote(value))).fix_title("Write `….value`"),
        Hint::MakeAttribute { name, value } => help(format!("a value is not an attribute; make one with `{name}({})`", quote(value))),
        Hint::AbstractFact { subject, target, is_role: true } => help(format!("{} plays {} only abstractly, and no coercion follows; declare `plays {target}` on it or on a subtype", code(subject), code(target))),
        Hint::AbstractFact { subject, target, .. } => help(format!("{} has the attribute only in a list, so it is a {} only abstractly, and no coercion follows; give it or a subtype a field of the attribute itself", code(subject), code(target))),
        Hint::SpecialisedRole { role, by } => help(format!("the role {} is abstract in this edge, which specialises it; give {}", code(role), enumerate(by.iter().map(|role| code(role)), "and"))),
    }
}

/// Source text, if it is short enough to quote.
fn excerpt(text: &str) -> &str {
    if text.len() > 50 || text.contains('\n') { "…" } else { text }
}
