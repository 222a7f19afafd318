//! How other languages spell what MiniZinc has too.

use Place::*;

/// Where a spelling can stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    /// An operator or a keyword, in any case. The parser meets these.
    Token,
    Value,
    /// In any case.
    Type,
    Function,
    /// A global constraint, in any case and with any underscores.
    Global,
}

/// MiniZinc's spelling, and the others.
const SPELLINGS: &[(Place, &str, &[&str])] = &[
    (Token, "=", &["===", ":=", "#="]),
    (Token, "==", &["= ="]),
    (Token, "!=", &["!==", "=/=", "<>", "/=", "! =", "=!", "\\=", "#\\=", "\\ne", "\\neq"]),
    (Token, "!=", &["is not", "not =", "not =="]),
    (Token, "<=", &["=<", "< =", "#=<", "\\le", "\\leq", "⩽"]),
    (Token, ">=", &["> =", "#>=", "\\ge", "\\geq", "⩾"]),
    (Token, "/\\", &["and", "&&", "&", "/\\\\", "/ \\", "\\wedge", "\\land"]),
    (Token, "\\/", &["or", "||", "\\\\/", "\\ /", "\\vee", "\\lor"]),
    (Token, "->", &["implies", "=>", "==>", "-->", "- >", "\\Rightarrow", "\\implies", "⇒"]),
    (Token, "<->", &["iff", "<=>", "<==>", "<-->", "\\Leftrightarrow", "⇔"]),
    (Token, "not ", &["!"]),
    (Token, "in", &["\\in"]),
    (Token, "*", &["\\times", "\\cdot", "·", "⋅"]),
    (Token, "/", &["÷"]),
    (Token, "^", &["**"]),
    (Token, "^2", &["²"]),
    (Token, "^3", &["³"]),
    (Token, "..", &["...", ". ."]),
    (Token, "%", &["//", "#"]),
    (Token, "elseif", &["elif", "elsif"]),
    (Token, "endif", &["fi", "end", "end if"]),
    (Token, "minimize", &["minimise"]),
    (Token, "maximize", &["maximise"]),
    (Token, "include", &["import"]),
    (Value, "true", &["True", "TRUE"]),
    (Value, "false", &["False", "FALSE"]),
    (Value, "<>", &["null", "NULL", "None", "nil"]),
    (Value, "infinity", &["inf", "Inf", "INF"]),
    (Type, "int", &["integer", "long"]),
    (Type, "bool", &["boolean"]),
    (Type, "float", &["double", "real"]),
    (Type, "string", &["str", "char"]),
    (Function, "length", &["len", "size"]),
    (Function, "show", &["str", "to_string", "toString"]),
    (Function, "forall", &["all", "every", "for", "foreach"]),
    (Function, "exists", &["some"]),
    (Function, "sum", &["summation", "quicksum", "lpSum"]),
    (Function, "product", &["prod"]),
    (Function, "pow", &["power"]),
    (Function, "sort", &["sorted"]),
    (Function, "reverse", &["reversed"]),
    (Function, "ceil", &["ceiling"]),
    (Function, "abs", &["fabs", "absolute"]),
    (Function, "card", &["cardinality"]),
    (Global, "all_different", &["alldifferent", "alldiff", "alldistinct", "distinct"]),
    (Global, "all_different", &["addalldifferent"]),
    (Global, "all_equal", &["allequal"]),
    (Global, "global_cardinality", &["gcc"]),
];

impl Place {
    /// Each foreign spelling for this place, with MiniZinc's.
    fn spellings(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let rows = SPELLINGS.iter().filter(move |row| row.0 == self);
        rows.flat_map(|&(_, own, others)| others.iter().map(move |&other| (other, own)))
    }

    /// What MiniZinc writes here for the name `foreign`.
    pub(crate) fn respell(self, foreign: &str) -> Option<&'static str> {
        let key = match self {
            Value | Function => foreign.to_owned(),
            Token | Type => foreign.to_lowercase(),
            Global => foreign.replace('_', "").to_lowercase(),
        };
        self.spellings().find(|(other, _)| *other == key).map(|(_, own)| own)
    }
}

/// The longest foreign operator or keyword that `text` starts with, and MiniZinc's.
pub(super) fn leading_token(text: &str) -> Option<(&'static str, &'static str)> {
    let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let leads = |foreign: &str| {
        text.split_at_checked(foreign.len()).is_some_and(|(head, rest)| {
            head.eq_ignore_ascii_case(foreign)
                && !(foreign.ends_with(is_word) && rest.starts_with(is_word))
        })
    };
    Token.spellings().filter(|(foreign, _)| leads(foreign)).max_by_key(|(foreign, _)| foreign.len())
}
