//! The edits that make an item parse, and the habits that call for them.

use super::{Applicability, Idiom};
use crate::source::TextEdit;

/// Edits after which the parser gets past an error.
#[derive(Clone, Debug)]
pub(crate) struct SyntaxRepair {
    pub(crate) habit: Habit,
    /// What the parser made of the tokens, which explains a [`Habit::Typo`].
    pub(crate) idiom: Option<Idiom>,
    /// In order, and apart from each other.
    pub(crate) edits: Vec<TextEdit>,
    /// `None` for a guess, which is shown and never applied.
    pub(crate) applicability: Option<Applicability>,
}

/// Why an item was written as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Habit {
    /// No habit: a token was left out, doubled or mistyped.
    Typo,

    MarkdownFence,
    Prose,
    ForeignComment,
    Preamble,

    Include,
    Objective,
    SearchAfterGoal,
    SubjectTo,
    LabelledConstraint,
    BareConstraint,
    Print,
    OutputList,
    FunctionBody,

    Declaration,
    SizeAfterName,
    DomainAfterName,
    BoundAfterName,
    SeveralNames,
    ArrayType,

    MatrixBars,
    MissingCommas,
    SeveralHeads,
    SeveralValuesInString,
    FormatString,

    BodyWithoutBrackets,
    GeneratorBrackets,
    ComprehensionBrackets,
    PythonComprehension,
    Filter,
    SeveralConditions,
    Loop,

    Conditional,
    ElseIf,
    ConditionalItem,
    Let,

    ChainedComparison,
    NotIn,
    ImplicitProduct,
    Remainder,
    AbsoluteValue,
    Number,
    Range,
    FloatCast,
}
