//! What can be wrong with a value. Values appear here already printed, and in short.

use super::Severity;
use crate::settings::Solver;
use crate::source::{Sources, Span};

/// A value that has been printed, or else the piece of the model that stands for it.
#[derive(Clone, Debug)]
pub(crate) enum Quote {
    Text(String),
    Source(Span),
}

impl Quote {
    pub(crate) fn text<'a>(&'a self, sources: &'a Sources) -> &'a str {
        match *self {
            Quote::Text(ref text) => text,
            Quote::Source(span) => sources.text(span),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct ValueProblem {
    pub(crate) fault: Fault,
    pub(crate) consequence: Consequence,
    /// Whether it was found without the data, for every instance that comes to the place.
    pub(crate) is_hypothetical: bool,
    /// The generators' variables and the parameters that lead to it, each with its value.
    pub(crate) bindings: Vec<(String, String)>,
}

/// What MiniZinc would do about a fault where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Consequence {
    Stops,
    /// It stops unless it can decide a `var` condition before the place.
    MayStop,
    StopsOutput,
    BecomesFalse,
    Unsatisfiable,
    /// MiniZinc or the solver stops, or the solver answers wrongly.
    TroublesSolver,
}

/// A `subject` is a phrase, such as "the argument `h`".
#[derive(Clone, Debug)]
pub(crate) enum Fault {
    /// `sizes` are the declared and the found number of elements, where they differ.
    IndexSets {
        subject: String,
        declared: String,
        found: String,
        sizes: Option<(usize, usize)>,
    },
    ElementCount {
        function: String,
        index_sets: String,
        expected: usize,
        found: usize,
    },
    Gaps {
        set: String,
        missing: String,
    },
    /// The written indices of an array repeat, or else leave a gap.
    IrregularIndices {
        has_repeats: bool,
    },
    /// Two arrays that are compared or joined.
    DifferentIndexSets {
        left: String,
        right: String,
    },

    OutsideDomain {
        subject: String,
        value: String,
        domain: Quote,
    },
    EmptyDomain {
        name: String,
    },

    OutOfRange {
        array: Span,
        dimension: Option<usize>,
        index: Quote,
        index_set: String,
    },
    /// `to_enum`, `enum_next`, a constructor or their kin.
    NoSuchMember {
        function: String,
        argument: String,
    },

    /// `case` is the generators' values, and `indices` are those of the access in that case.
    AlwaysOutOfRange {
        case: Vec<String>,
        access: Span,
        array: Span,
        indices: Vec<Quote>,
        dimension: Option<usize>,
        end: String,
        is_past_the_end: bool,
    },
    AlwaysMiscounted {
        function: String,
        index_sets: String,
        expected: String,
        found: String,
    },

    DivisionByZero,
    /// A constraint in a `let` is false.
    LetConstraint,
    Overflow,
    /// Such as the root of a negative number.
    NotANumber {
        function: String,
    },
    /// `what` is "set" or "array".
    Empty {
        function: String,
        what: &'static str,
    },
    Absent {
        function: String,
    },

    Assertion {
        message: Quote,
    },
    Requirement {
        function: String,
        message: Quote,
    },

    FreeVariable {
        name: String,
        is_in_output: bool,
    },
    NotReifiable {
        name: String,
    },
    NoParVersion {
        function: String,
        reason: NoParVersion,
    },
    Unimplemented(Unimplemented),

    /// The bounds of a product do not fit 64 bits.
    BoundOverflows,
    /// A generator runs over an infinite set.
    InfiniteLoop,
    NoSolution(Clash),
    SolverLimit {
        solver: Solver,
        limit: Limit,
    },
}

/// An expression, or else an element of one, and a phrase such as "is in `1..5`".
pub(crate) type Bounded = (Option<Span>, String);

/// Why a constraint cannot hold.
#[derive(Clone, Debug)]
pub(crate) enum Clash {
    /// It is par.
    False,
    /// The operands of a comparison that are no literals.
    Operands(Vec<Bounded>),
    /// The two operands of a comparison are one decision, or are known to be equal.
    EqualOperands([Span; 2]),
    Outside {
        value: Bounded,
        set: String,
    },
    TooFewValues {
        decisions: usize,
        values: usize,
    },
    /// Two elements that must differ have this value.
    Repeated(String),
    Unexplained,
}

/// What a solver cannot take.
#[derive(Clone, Debug)]
pub(crate) enum Limit {
    LargeInteger { number: i64, largest: i64 },
    Floats,
    FloatsDiffer,
    Nonlinear,
    Unbounded { name: String },
}

/// A par operation that MiniZinc declares, and cannot evaluate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unimplemented {
    ExtremeOfBooleans,
    SetsOfBooleans,
    /// An operator on sets of floats is given a set of integers.
    IntegersAsFloats,
}

/// Why MiniZinc cannot run a function in output, from the gravest reason down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NoParVersion {
    NoBody,
    DeclaresDecision,
    ReadsDecision,
    /// It is a global constraint, which most solvers take as it is.
    Global,
}

impl ValueProblem {
    pub(super) fn severity(&self) -> Severity {
        if self.consequence == Consequence::Stops && !self.is_hypothetical {
            Severity::Error
        } else {
            Severity::Warning
        }
    }

    pub(super) fn code(&self) -> &'static str {
        match self.fault {
            Fault::IndexSets { .. }
            | Fault::ElementCount { .. }
            | Fault::AlwaysMiscounted { .. }
            | Fault::DifferentIndexSets { .. } => "index-set-mismatch",
            Fault::Gaps { .. } | Fault::IrregularIndices { .. } => "index-set-with-gaps",
            Fault::OutsideDomain { .. } => "outside-domain",
            Fault::Unimplemented(_) => "unimplemented-operation",
            Fault::EmptyDomain { .. } => "empty-domain",
            Fault::OutOfRange { .. }
            | Fault::AlwaysOutOfRange { .. }
            | Fault::NoSuchMember { .. } => "index-out-of-range",
            Fault::DivisionByZero
            | Fault::LetConstraint
            | Fault::Overflow
            | Fault::BoundOverflows
            | Fault::InfiniteLoop
            | Fault::NotANumber { .. }
            | Fault::Empty { .. }
            | Fault::Absent { .. } => "undefined-result",
            Fault::Assertion { .. } => "assertion-failed",
            Fault::Requirement { .. } => "unmet-requirement",
            Fault::FreeVariable { .. } | Fault::NotReifiable { .. } => "invalid-context",
            Fault::NoParVersion { .. } => "no-par-version",
            Fault::NoSolution(_) => "no-solution",
            Fault::SolverLimit { .. } => "solver-limit",
        }
    }
}
