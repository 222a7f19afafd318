//! How tightly each operator binds, which decides where brackets go.

use crate::syntax::{Known, Name};

/// The loosest comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    /// `let`, which takes all that follows.
    Open,
    Equivalence,
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    Membership,
    SetOperation,
    Range,
    Sum,
    Product,
    /// `-x` and `not x`.
    Prefix,
    Power,
    Concatenation,
    Default,
    Atom,
}

impl Level {
    /// The level of `operator` between two operands, unless it cannot stand there.
    pub(super) fn of_infix(operator: Name) -> Option<Level> {
        use Known::*;
        Some(match operator.known()? {
            Equivalent => Level::Equivalence,
            Implies | ImpliedBy => Level::Implication,
            Or | Xor => Level::Disjunction,
            And => Level::Conjunction,
            Less | Greater | LessEqual | GreaterEqual | Equal | NotEqual | WeakEqual
            | WeakNotEqual => Level::Comparison,
            In | Subset | Superset => Level::Membership,
            Union | Diff | SymDiff | Intersect => Level::SetOperation,
            Range | RangeAbove | RangeBelow | RangeBetween => Level::Range,
            Plus | Minus | WeakPlus | WeakMinus => Level::Sum,
            Times | Slash | Div | Mod | WeakTimes | WeakSlash | WeakDiv => Level::Product,
            Power => Level::Power,
            Concatenate => Level::Concatenation,
            Default => Level::Default,
            _ => return None,
        })
    }

    /// Whether the operands of `operator` at this level need no brackets when they are `inner`.
    /// Where MiniZinc's versions differ, or a reader might doubt, they get them.
    pub(super) fn holds(self, inner: Level, is_left: bool, is_same_operator: bool) -> bool {
        match self {
            Level::Comparison | Level::Membership | Level::Range => inner > self,
            Level::Power | Level::Default => inner == Level::Atom,
            Level::Sum | Level::Product => inner > self || inner == self && is_left,
            _ => inner > self || is_same_operator && is_left,
        }
    }
}
