//! The traps: what is well typed, and does not mean what it says.

use super::TypeHandle;
use crate::source::Span;

/// A kind of trap, which a user switches on by its code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trap {
    FixOfDecision,
    VarRecursion,
    UnrelatedIndex,
    SelfPair,
    VarFilterLength,
    ShowOfDecision,
    ValueAsIndex,
    RenumberedEnum,
    EnumAsInt,
    UnusedDeclaration,
    UnboundedDecision,
    ShadowedName,
    DeprecatedFunction,
}

impl Trap {
    pub(crate) const ALL: [Trap; 13] = [
        Trap::FixOfDecision,
        Trap::VarRecursion,
        Trap::UnrelatedIndex,
        Trap::SelfPair,
        Trap::VarFilterLength,
        Trap::ShowOfDecision,
        Trap::ValueAsIndex,
        Trap::RenumberedEnum,
        Trap::EnumAsInt,
        Trap::UnusedDeclaration,
        Trap::UnboundedDecision,
        Trap::ShadowedName,
        Trap::DeprecatedFunction,
    ];

    pub(crate) fn code(self) -> &'static str {
        match self {
            Trap::FixOfDecision => "fix-of-decision",
            Trap::VarRecursion => "var-recursion",
            Trap::UnrelatedIndex => "unrelated-index",
            Trap::SelfPair => "self-pair",
            Trap::VarFilterLength => "var-filter-length",
            Trap::ShowOfDecision => "show-of-decision",
            Trap::ValueAsIndex => "value-as-index",
            Trap::RenumberedEnum => "renumbered-enum",
            Trap::EnumAsInt => "enum-as-int",
            Trap::UnusedDeclaration => "unused-declaration",
            Trap::UnboundedDecision => "unbounded-decision",
            Trap::ShadowedName => "shadowed-name",
            Trap::DeprecatedFunction => "deprecated-function",
        }
    }

    pub(crate) fn with_code(code: &str) -> Option<Trap> {
        Trap::ALL.into_iter().find(|trap| trap.code() == code)
    }

    /// Whether MiniZinc is all but sure to fail, so that nobody has to ask for the warning.
    pub(crate) fn is_on_by_default(self) -> bool {
        matches!(self, Trap::FixOfDecision | Trap::VarRecursion | Trap::EnumAsInt)
    }
}

/// One trap in a model. Each span is a piece of the model that the message quotes.
#[derive(Clone, Debug)]
pub(crate) enum TrapProblem {
    FixOfDecision {
        decision: Span,
    },
    VarRecursion {
        function: Span,
        condition: Span,
    },
    SwappedIndices {
        first: Span,
        second: Span,
    },
    /// `filter_at` is where a `where` can go, if the order within a pair does not matter.
    SelfPair {
        first: Span,
        second: Span,
        filter_at: Option<Span>,
    },
    VarFilterLength,
    ShowOfDecision {
        decision: Span,
    },
    ValueAsIndex {
        array: Span,
        element: Span,
    },
    RenumberedEnum {
        name: Span,
        range: Span,
        size: Option<i64>,
    },
    /// `wrapped` is what `enum2int(…)` can stand around.
    EnumAsInt {
        from: TypeHandle,
        wrapped: Span,
    },
    UnionAsInt,
    UnusedDeclaration,
    UnboundedDecision,
    ShadowedName,
    DeprecatedFunction {
        function: String,
        advice: Option<String>,
    },
}

impl TrapProblem {
    pub(crate) fn trap(&self) -> Trap {
        match self {
            Self::FixOfDecision { .. } => Trap::FixOfDecision,
            Self::VarRecursion { .. } => Trap::VarRecursion,
            Self::SwappedIndices { .. } => Trap::UnrelatedIndex,
            Self::SelfPair { .. } => Trap::SelfPair,
            Self::VarFilterLength => Trap::VarFilterLength,
            Self::ShowOfDecision { .. } => Trap::ShowOfDecision,
            Self::ValueAsIndex { .. } => Trap::ValueAsIndex,
            Self::RenumberedEnum { .. } => Trap::RenumberedEnum,
            Self::EnumAsInt { .. } | Self::UnionAsInt => Trap::EnumAsInt,
            Self::UnusedDeclaration => Trap::UnusedDeclaration,
            Self::UnboundedDecision => Trap::UnboundedDecision,
            Self::ShadowedName => Trap::ShadowedName,
            Self::DeprecatedFunction { .. } => Trap::DeprecatedFunction,
        }
    }
}
