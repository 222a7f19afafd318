//! The tokens of MiniZinc. The words of the `extended` dialect are plain identifiers here.

use logos::Logos;

use super::Name;

/// The words that cannot be names unless quoted.
pub(crate) const KEYWORDS: &[&str] = &[
    "ann",
    "annotation",
    "any",
    "array",
    "bool",
    "case",
    "constraint",
    "default",
    "diff",
    "div",
    "else",
    "elseif",
    "endif",
    "enum",
    "false",
    "float",
    "function",
    "if",
    "in",
    "include",
    "infinity",
    "int",
    "intersect",
    "let",
    "list",
    "maximize",
    "minimize",
    "mod",
    "not",
    "of",
    "opt",
    "output",
    "par",
    "predicate",
    "record",
    "satisfy",
    "set",
    "solve",
    "string",
    "subset",
    "superset",
    "symdiff",
    "test",
    "then",
    "true",
    "tuple",
    "type",
    "union",
    "var",
    "variant_record",
    "where",
    "xor",
];

/// Whether `text` is a name as it stands, without quotes.
pub(crate) fn is_plain_identifier(text: &str) -> bool {
    let mut lexer = TokenKind::lexer(text);
    lexer.next() == Some(Ok(TokenKind::Identifier)) && lexer.slice() == text
}

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\n\x0C]+")]
pub(super) enum TokenKind {
    #[regex("_?[A-Za-z][A-Za-z0-9_]*")]
    Identifier,
    #[regex(r"'[^'\r\n]*'")]
    QuotedIdentifier,
    #[regex("`[A-Za-z][A-Za-z0-9_]*`")]
    Backquoted,
    #[regex(r"\$\$?[A-Za-z][A-Za-z0-9_]*")]
    TypeVariable,
    #[regex("[0-9]+|0[xX][0-9A-Fa-f]+|0o[0-7]+")]
    Integer,
    #[regex(r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+")]
    #[regex(r"0[xX]([0-9A-Fa-f]*\.[0-9A-Fa-f]+|[0-9A-Fa-f]+\.?)[pP][+-]?[0-9]+")]
    Real,
    /// `.1`, in one token so that `t.1.2` holds no float.
    #[regex(r"\.[0-9]+")]
    TupleField,

    // The lexer reads on from these openers by hand, and the parser never sees them.
    #[token("%")]
    LineCommentStart,
    #[token("/*")]
    BlockCommentStart,
    #[token("\"")]
    Quote,
    #[regex("[“”„‘’]")]
    CurlyQuote,
    #[regex("[\u{A0}\u{2000}-\u{200D}\u{202F}\u{205F}\u{2060}\u{3000}\u{FEFF}\u{AD}]+")]
    OddSpace,
    #[regex("[−–—‐‑×∗⁄…；，ˆ]")]
    OddSymbol,

    Text,
    /// A string up to its first `\(`.
    TextStart,
    TextMiddle,
    TextEnd,
    UnterminatedText,
    InvalidEscape,
    Invalid,
    End,

    #[token("ann")]
    Ann,
    #[token("annotation")]
    Annotation,
    #[token("any")]
    Any,
    #[token("array")]
    Array,
    #[token("bool")]
    Bool,
    #[token("case")]
    Case,
    #[token("constraint")]
    Constraint,
    #[token("else")]
    Else,
    #[token("elseif")]
    ElseIf,
    #[token("endif")]
    EndIf,
    #[token("enum")]
    Enum,
    #[token("false")]
    False,
    #[token("float")]
    Float,
    #[token("function")]
    Function,
    #[token("if")]
    If,
    #[token("include")]
    Include,
    #[token("infinity")]
    #[token("∞")]
    Infinity,
    #[token("int")]
    Int,
    #[token("let")]
    Let,
    #[token("list")]
    List,
    #[token("maximize")]
    Maximize,
    #[token("minimize")]
    Minimize,
    #[token("of")]
    Of,
    #[token("opt")]
    Opt,
    #[token("output")]
    Output,
    #[token("par")]
    Par,
    #[token("predicate")]
    Predicate,
    #[token("record")]
    Record,
    #[token("satisfy")]
    Satisfy,
    #[token("set")]
    Set,
    #[token("solve")]
    Solve,
    #[token("string")]
    String,
    #[token("test")]
    Test,
    #[token("then")]
    Then,
    #[token("true")]
    True,
    #[token("tuple")]
    Tuple,
    #[token("type")]
    Type,
    #[token("var")]
    Var,
    #[token("variant_record")]
    VariantRecord,
    #[token("where")]
    Where,

    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[|")]
    OpenMatrix,
    #[token("|]")]
    CloseMatrix,
    #[token("|")]
    Bar,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(":")]
    Colon,
    #[token("::")]
    DoubleColon,
    #[token(".")]
    Dot,
    #[token("_")]
    Underscore,
    #[token("<>")]
    Absent,
    #[token("=>")]
    FatArrow,
    #[token("!")]
    Bang,
    #[token("⁻¹")]
    Inverse,

    #[token("<->")]
    #[token("↔")]
    #[token("⟷")]
    Equivalent,
    #[token("->")]
    #[token("→")]
    Implies,
    #[token("<-")]
    #[token("←")]
    ImpliedBy,
    #[token("\\/")]
    #[token("∨")]
    Or,
    #[token("xor")]
    Xor,
    #[token("/\\")]
    #[token("∧")]
    And,
    #[token("not")]
    #[token("¬")]
    Not,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[token("<=")]
    #[token("≤")]
    LessEqual,
    #[token(">=")]
    #[token("≥")]
    GreaterEqual,
    #[token("=")]
    #[token("==")]
    Equal,
    #[token("!=")]
    #[token("≠")]
    NotEqual,
    #[token("~=")]
    WeakEqual,
    #[token("~!=")]
    WeakNotEqual,
    #[token("in")]
    #[token("∈")]
    In,
    #[token("subset")]
    #[token("⊆")]
    Subset,
    #[token("superset")]
    #[token("⊇")]
    Superset,
    #[token("union")]
    #[token("∪")]
    Union,
    #[token("diff")]
    Diff,
    #[token("symdiff")]
    SymDiff,
    #[token("intersect")]
    #[token("∩")]
    Intersect,
    #[token("..")]
    Range,
    #[token("<..")]
    RangeAbove,
    #[token("..<")]
    RangeBelow,
    #[token("<..<")]
    RangeBetween,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("~+")]
    WeakPlus,
    #[token("~-")]
    WeakMinus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("div")]
    Div,
    #[token("mod")]
    Mod,
    #[token("~*")]
    WeakStar,
    #[token("~/")]
    WeakSlash,
    #[token("~div")]
    WeakDiv,
    #[token("^")]
    Caret,
    #[token("++")]
    Concat,
    #[token("default")]
    Default,
}

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Loosest,
    Equivalence,
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    TypeTest,
    Membership,
    SetOperation,
    Range,
    Sum,
    Product,
    Power,
    Prefix,
    Concatenation,
    Default,
    Backquoted,
}

impl Precedence {
    /// Whether `a op b op c` needs brackets.
    pub(super) fn forbids_chains(self) -> bool {
        matches!(self, Precedence::Comparison | Precedence::Membership | Precedence::Range)
    }
}

macro_rules! name {
    ($spelling:literal) => {
        const { Name::operator($spelling) }
    };
}

impl TokenKind {
    /// The function that the token calls when it stands between two operands.
    #[inline]
    pub(super) fn infix(self) -> Option<(Name, Precedence)> {
        use Precedence as P;
        Some(match self {
            Self::Equivalent => (name!("<->"), P::Equivalence),
            Self::Implies => (Name::IMPLIES, P::Implication),
            Self::ImpliedBy => (Name::IMPLIED_BY, P::Implication),
            Self::Or => (Name::OR, P::Disjunction),
            Self::Xor => (name!("xor"), P::Disjunction),
            Self::And => (Name::AND, P::Conjunction),
            Self::Less => (name!("<"), P::Comparison),
            Self::Greater => (name!(">"), P::Comparison),
            Self::LessEqual => (name!("<="), P::Comparison),
            Self::GreaterEqual => (name!(">="), P::Comparison),
            Self::Equal => (Name::EQUAL, P::Comparison),
            Self::NotEqual => (name!("!="), P::Comparison),
            Self::WeakEqual => (name!("~="), P::Comparison),
            Self::WeakNotEqual => (name!("~!="), P::Comparison),
            Self::In => (Name::IN, P::Membership),
            Self::Subset => (name!("subset"), P::Membership),
            Self::Superset => (name!("superset"), P::Membership),
            Self::Union => (name!("union"), P::SetOperation),
            Self::Diff => (name!("diff"), P::SetOperation),
            Self::SymDiff => (name!("symdiff"), P::SetOperation),
            Self::Intersect => (name!("intersect"), P::SetOperation),
            Self::Range => (Name::RANGE, P::Range),
            Self::RangeAbove => (name!("<.."), P::Range),
            Self::RangeBelow => (name!("..<"), P::Range),
            Self::RangeBetween => (name!("<..<"), P::Range),
            Self::Plus => (Name::PLUS, P::Sum),
            Self::Minus => (Name::MINUS, P::Sum),
            Self::WeakPlus => (name!("~+"), P::Sum),
            Self::WeakMinus => (name!("~-"), P::Sum),
            Self::Star => (name!("*"), P::Product),
            Self::Slash => (Name::SLASH, P::Product),
            Self::Div => (Name::DIV, P::Product),
            Self::Mod => (Name::MOD, P::Product),
            Self::WeakStar => (name!("~*"), P::Product),
            Self::WeakSlash => (name!("~/"), P::Product),
            Self::WeakDiv => (name!("~div"), P::Product),
            Self::Caret => (Name::POWER, P::Power),
            Self::Concat => (Name::CONCAT, P::Concatenation),
            Self::Default => (name!("default"), P::Default),
            _ => return None,
        })
    }

    /// The functions that a range operator calls without its lower and without its upper bound.
    pub(super) fn open_ranges(self) -> Option<(Name, Name)> {
        Some(match self {
            Self::Range => (name!("o.."), name!("..o")),
            Self::RangeAbove => (name!("o<.."), name!("<..o")),
            Self::RangeBelow => (name!("o..<"), name!("..<o")),
            Self::RangeBetween => (name!("o<..<"), name!("<..<o")),
            _ => return None,
        })
    }

    pub(super) fn is_name(self) -> bool {
        matches!(self, Self::Identifier | Self::QuotedIdentifier)
    }

    pub(super) fn opens_bracket(self) -> bool {
        matches!(
            self,
            Self::OpenParen
                | Self::OpenBracket
                | Self::OpenBrace
                | Self::OpenMatrix
                | Self::TextStart
        )
    }

    pub(super) fn closes_bracket(self) -> bool {
        matches!(
            self,
            Self::CloseParen
                | Self::CloseBracket
                | Self::CloseBrace
                | Self::CloseMatrix
                | Self::TextEnd
        )
    }

    pub(super) fn ends_expression(self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon | Self::CloseParen | Self::CloseBracket)
    }

    pub(super) fn starts_expression(self) -> bool {
        self.is_name()
            || self.opens_bracket()
            || self.open_ranges().is_some()
            || matches!(
                self,
                Self::Integer
                    | Self::Real
                    | Self::Text
                    | Self::True
                    | Self::False
                    | Self::Infinity
                    | Self::Absent
                    | Self::Underscore
                    | Self::If
                    | Self::Let
                    | Self::Case
                    | Self::Not
                    | Self::Plus
                    | Self::Minus
            )
    }

    /// Whether the token starts a type and cannot start an expression.
    pub(super) fn starts_only_a_type(self) -> bool {
        matches!(
            self,
            Self::Var
                | Self::Par
                | Self::Opt
                | Self::Any
                | Self::Set
                | Self::Array
                | Self::List
                | Self::Int
                | Self::Bool
                | Self::Float
                | Self::String
                | Self::Ann
                | Self::Tuple
                | Self::Record
                | Self::TypeVariable
        )
    }

    /// Whether the token starts an item that cannot stand in a `let`.
    pub(super) fn starts_only_an_item(self) -> bool {
        matches!(
            self,
            Self::Include
                | Self::Solve
                | Self::Output
                | Self::Predicate
                | Self::Test
                | Self::Function
                | Self::Annotation
                | Self::Enum
                | Self::Type
        )
    }
}
