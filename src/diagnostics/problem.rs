//! Every problem that mzty reports, and its stable code.
//!
//! Types appear here already printed, so a finding outlives the checker that made it.

use super::Severity;
use crate::source::Unreadable;

/// Something that is wrong with a model.
#[derive(Clone, Debug)]
pub(crate) enum Problem {
    Input(InputProblem),
    Syntax(SyntaxProblem),
    Name(NameProblem),
    Declaration(DeclarationProblem),
    Expression(ExpressionProblem),
    Call(CallProblem),
    Schema(SchemaProblem),
    Mismatch {
        expected: String,
        found: String,
        situation: Situation,
    },
    /// An extension, in the `minizinc` dialect.
    NeedsExtended(Extension),
    /// An extension, in a model that passed without a dialect being chosen.
    ReliesOnExtension(Extension),
    /// How many findings the list leaves out.
    Unlisted {
        errors: usize,
        warnings: usize,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum InputProblem {
    Unreadable(Unreadable),
    MissingInclude { file: String, reason: Option<String> },
    NestedTooDeeply,
    TypeTooLarge,
    CaseTooComplex,
    ItemInData,
}

#[derive(Clone, Debug)]
pub(crate) enum SyntaxProblem {
    /// `found` is empty at the end of the file.
    Unexpected {
        expected: &'static str,
        found: String,
    },
    ReservedWord(String),
    MissingSemicolon,
    /// A typographic character, and the text that should replace the span.
    Lookalike {
        character: char,
        replacement: String,
    },
    UnterminatedString,
    InvalidEscape,
    NumberOutOfRange,
    ChainedOperator,
    MisplacedDocComment,
    InvalidGenerator,
    InvalidPattern,
    MixedIndices,
    RaggedRows {
        expected: u32,
        found: u32,
    },
    InvalidEnumDefinition,
    InvalidJson {
        expected: &'static str,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum NameProblem {
    Undefined(String),
    UndefinedFunction(String),
    UndefinedType(String),
    /// A library name whose file is not included.
    NotIncluded(String),
    Duplicate(String),
    DuplicateField(String),
    Circular(String),
    AssignedTwice(String),
    NotAssignable(String),
    TypeAsValue(String),
    SecondSolve,
    /// A query that mentions something which the model leaves without a type.
    DependsOnError,
}

#[derive(Clone, Debug)]
pub(crate) enum DeclarationProblem {
    /// The type has no `var` form.
    NoVarForm(String),
    NoOptForm(String),
    InvalidSetElement(String),
    InvalidDomain(String),
    VarDomain(String),
    InvalidIndexSet(String),
    UnboundedSet,
    UnboundedIndexStart,
    InvalidConcatenation {
        left: String,
        right: String,
    },
    MisplacedCardinality,
    MisplacedIndexName,
    MisplacedTypeVariable(String),
    UnboundTypeVariable(String),
    TypeVariableUsedBothWays(String),
    /// A hole with no definition to fill it from.
    UnfilledHole,
    /// A hole whose definition is `[]`, `{}` or `<>`.
    UninformativeDefinition(String),
    MissingValue(String),
    UninitialisedLocal(String),
    OutputOnlyWithoutValue(String),
    DefaultBeforeRequired(String),
    DefaultInLambda,
    DuplicateFunction(String),
    OverloadedOnResult(String),
    AmbiguousByName(String),
    AnnotatedUnion,
    NotCommutative,
    Blackbox(BlackboxRule),
}

/// A rule for the declaration of a black-box propagator.
#[derive(Clone, Copy, Debug)]
pub(crate) enum BlackboxRule {
    NoBody,
    NeedsSource,
    ListsOnly,
    OneListOfEach,
}

#[derive(Clone, Debug)]
pub(crate) enum ExpressionProblem {
    NoCommonType {
        first: String,
        found: String,
        among: Siblings,
    },
    /// A var condition, index or generator chooses among values with no var form.
    VarChoice {
        ty: String,
        chooser: Chooser,
    },
    InvalidSetMember(String),
    MissingElse(String),
    NotIterable(String),
    NotAnArray(String),
    IndexCount {
        dimensions: Option<usize>,
        found: usize,
    },
    VarSlice,
    OptionalAccess(String),
    NoSuchField {
        ty: String,
        field: String,
        fields: Vec<String>,
    },
    /// One member of a union, or one player of a role, lacks the field.
    FieldNotOnMember {
        member: String,
        field: String,
    },
    UntypedAnonymous,
    PatternMismatch(String),
    RefutablePattern,
    NotExhaustive {
        missing: String,
    },
    UnreachableArm,
    ImpossibleTest {
        operand: String,
        tested: String,
        exact: bool,
    },
}

/// The parts of an expression that must share a type.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Siblings {
    Elements,
    /// Arrays as the elements of an array.
    Rows,
    Indices,
    Branches,
    Arms,
}

/// What makes a choice depend on a decision variable.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Chooser {
    Condition,
    Case,
    Index,
    Generator,
    Operand,
}

#[derive(Clone, Debug)]
pub(crate) enum CallProblem {
    NoOverload {
        name: String,
        is_operator: bool,
        arguments: Vec<String>,
        nearest: Vec<NearMiss>,
        others: usize,
    },
    /// The one overload that could be meant, and why it does not fit.
    Rejected {
        name: String,
        miss: NearMiss,
    },
    ArgumentCount {
        name: String,
        expected: Vec<usize>,
        found: usize,
        signature: String,
    },
    Ambiguous {
        name: String,
        candidates: Vec<String>,
    },
    /// As `Ambiguous`, where MiniZinc picks `candidates[0]`.
    ArbitraryChoice {
        name: String,
        candidates: Vec<String>,
    },
    NotCallable(String),
    /// The text given to `mzty resolve` has no overloads to choose from.
    NotACall,
    PositionalAfterNamed,
    PrivateParameter(String),
    NamedArgumentToBuiltin(String),
}

/// An overload, and why it does not fit a call.
#[derive(Clone, Debug)]
pub(crate) struct NearMiss {
    pub(crate) signature: String,
    pub(crate) reason: Misfit<String, String>,
}

/// Why a signature does not fit a call, with types as `T` and names as `N`.
/// Arguments are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Misfit<T, N> {
    Arity {
        takes: usize,
    },
    UnknownName {
        argument: usize,
        name: N,
    },
    GivenTwice {
        argument: usize,
        name: N,
    },
    Missing {
        name: N,
    },
    Argument {
        argument: usize,
        expected: T,
        found: T,
    },
    /// Two arguments give one type-inst variable values that have nothing in common.
    Conflict {
        argument: usize,
        variable: T,
        earlier: T,
        found: T,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum SchemaProblem {
    InheritanceCycle(String),
    WrongParentKind {
        kind: &'static str,
        parent: String,
    },
    FieldConflict {
        field: String,
        inherited: String,
        found: String,
    },
    InvalidPlayer(String),
    /// `edge` is `None` where a role is specialised in an edge with no parent.
    UnknownRole {
        edge: Option<String>,
        role: String,
    },
    NotARole(String),
    DoesNotPlayParentRole {
        player: String,
        role: String,
    },
    AttributeValueChanged {
        inherited: String,
        found: String,
    },
    /// `None` where the attribute has no value type at all.
    InvalidAttributeValue(Option<String>),
    InvalidVisits(String),
    SpawnAbstract(String),
    NotSpawnable(String),
    TestOnFinalEdge(String),
}

/// Where an expectation applies.
#[derive(Clone, Debug)]
pub(crate) enum Situation {
    /// The definition of a name; empty for a pattern.
    Definition(String),
    Result(String),
    Argument {
        function: String,
        position: usize,
        signature: String,
    },
    Default(String),
    Constraint,
    Condition,
    Index,
    Objective,
    Output,
    OutputSection,
    Annotation,
    Cardinality,
    EnumArgument,
    /// An element or a branch of a value whose type is declared.
    Part,
}

/// A part of the `extended` dialect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extension {
    Hole,
    Pattern,
    Case,
    FunctionType,
    Lambda,
    CallThroughValue,
    Union,
    TypeTest,
    Schema,
    ParOutput,
    FinerOverloading,
    CoercedRows,
    BoolAsEnumerable,
}

impl Problem {
    pub(crate) fn severity(&self) -> Severity {
        match self {
            Problem::Expression(
                ExpressionProblem::UnreachableArm | ExpressionProblem::ImpossibleTest { .. },
            )
            | Problem::Call(CallProblem::ArbitraryChoice { .. }) => Severity::Warning,
            Problem::ReliesOnExtension(_) | Problem::Unlisted { .. } => Severity::Note,
            _ => Severity::Error,
        }
    }

    /// The name under which `mzty explain` knows the problem. A code never changes.
    pub(crate) fn code(&self) -> &'static str {
        match self {
            Problem::Input(problem) => problem.code(),
            Problem::Syntax(problem) => problem.code(),
            Problem::Name(problem) => problem.code(),
            Problem::Declaration(problem) => problem.code(),
            Problem::Expression(problem) => problem.code(),
            Problem::Call(problem) => problem.code(),
            Problem::Schema(problem) => problem.code(),
            Problem::Mismatch { .. } => "type-mismatch",
            Problem::NeedsExtended(_) => "needs-extended",
            Problem::ReliesOnExtension(_) => "relies-on-extension",
            Problem::Unlisted { .. } => "too-many-diagnostics",
        }
    }
}

impl InputProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::Unreadable(Unreadable::Binary) => "not-text",
            Self::MissingInclude { .. } => "include-not-found",
            Self::Unreadable(Unreadable::TooLarge)
            | Self::NestedTooDeeply
            | Self::TypeTooLarge
            | Self::CaseTooComplex => "limit-exceeded",
            Self::ItemInData => "item-in-data",
        }
    }
}

impl SyntaxProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::Unexpected { .. }
            | Self::ReservedWord(_)
            | Self::MisplacedDocComment
            | Self::InvalidPattern => "syntax-error",
            Self::MissingSemicolon => "missing-semicolon",
            Self::Lookalike { .. } => "lookalike-character",
            Self::UnterminatedString | Self::InvalidEscape | Self::NumberOutOfRange => {
                "invalid-literal"
            }
            Self::ChainedOperator => "chained-operator",
            Self::InvalidGenerator => "invalid-generator",
            Self::MixedIndices | Self::RaggedRows { .. } => "malformed-array",
            Self::InvalidEnumDefinition => "invalid-enum",
            Self::InvalidJson { .. } => "invalid-json",
        }
    }
}

impl NameProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::Undefined(_) | Self::UndefinedFunction(_) | Self::UndefinedType(_) => {
                "undefined-name"
            }
            Self::NotIncluded(_) => "missing-include",
            Self::Duplicate(_) | Self::DuplicateField(_) => "duplicate-name",
            Self::Circular(_) => "circular-definition",
            Self::AssignedTwice(_) | Self::NotAssignable(_) => "invalid-assignment",
            Self::TypeAsValue(_) => "type-as-value",
            Self::SecondSolve => "duplicate-solve",
            Self::DependsOnError => "cannot-infer",
        }
    }
}

impl DeclarationProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::NoVarForm(_) | Self::NoOptForm(_) => "invalid-inst",
            Self::InvalidSetElement(_) => "invalid-set",
            Self::InvalidDomain(_) | Self::UnboundedSet => "invalid-domain",
            Self::VarDomain(_) => "var-domain",
            Self::InvalidIndexSet(_) | Self::UnboundedIndexStart => "invalid-index-set",
            Self::InvalidConcatenation { .. }
            | Self::MisplacedCardinality
            | Self::MisplacedIndexName => "invalid-type",
            Self::MisplacedTypeVariable(_)
            | Self::UnboundTypeVariable(_)
            | Self::TypeVariableUsedBothWays(_) => "invalid-type-variable",
            Self::UnfilledHole | Self::UninformativeDefinition(_) => "cannot-infer",
            Self::MissingValue(_)
            | Self::UninitialisedLocal(_)
            | Self::OutputOnlyWithoutValue(_) => "missing-value",
            Self::DefaultBeforeRequired(_) | Self::DefaultInLambda => "misplaced-default",
            Self::DuplicateFunction(_) | Self::OverloadedOnResult(_) | Self::AmbiguousByName(_) => {
                "conflicting-overloads"
            }
            Self::AnnotatedUnion => "annotated-union",
            Self::NotCommutative => "invalid-promise",
            Self::Blackbox(_) => "invalid-blackbox",
        }
    }
}

impl ExpressionProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::NoCommonType { .. } => "no-common-type",
            Self::VarChoice { .. } => "var-choice",
            Self::InvalidSetMember(_) => "invalid-set",
            Self::MissingElse(_) => "missing-else",
            Self::NotIterable(_) => "invalid-generator",
            Self::NotAnArray(_)
            | Self::IndexCount { .. }
            | Self::VarSlice
            | Self::OptionalAccess(_) => "invalid-access",
            Self::NoSuchField { .. } | Self::FieldNotOnMember { .. } => "no-such-field",
            Self::UntypedAnonymous => "cannot-infer",
            Self::PatternMismatch(_) => "pattern-mismatch",
            Self::RefutablePattern => "refutable-pattern",
            Self::NotExhaustive { .. } => "missing-case",
            Self::UnreachableArm => "unreachable-arm",
            Self::ImpossibleTest { .. } => "impossible-test",
        }
    }
}

impl CallProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::NoOverload { .. } | Self::Rejected { .. } => "no-matching-overload",
            Self::ArgumentCount { .. } => "argument-count",
            Self::Ambiguous { .. } => "ambiguous-call",
            Self::ArbitraryChoice { .. } => "arbitrary-overload",
            Self::NotCallable(_) | Self::NotACall => "not-callable",
            Self::PositionalAfterNamed
            | Self::PrivateParameter(_)
            | Self::NamedArgumentToBuiltin(_) => "invalid-named-argument",
        }
    }
}

impl SchemaProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::InheritanceCycle(_) => "inheritance-cycle",
            Self::WrongParentKind { .. } => "wrong-parent-kind",
            Self::FieldConflict { .. } => "field-conflict",
            Self::InvalidPlayer(_) => "invalid-player",
            Self::UnknownRole { .. } | Self::NotARole(_) => "unknown-role",
            Self::DoesNotPlayParentRole { .. } => "invalid-specialisation",
            Self::AttributeValueChanged { .. } => "attribute-value-changed",
            Self::InvalidAttributeValue(_) => "invalid-attribute-value",
            Self::InvalidVisits(_) => "invalid-visits",
            Self::SpawnAbstract(_) => "abstract-instance",
            Self::NotSpawnable(_) => "not-spawnable",
            Self::TestOnFinalEdge(_) => "test-on-final-edge",
        }
    }
}

macro_rules! problem_from {
    ($($variant:ident($family:ty)),*) => {$(
        impl From<$family> for Problem {
            fn from(problem: $family) -> Problem {
                Problem::$variant(problem)
            }
        }
    )*};
}

problem_from!(
    Input(InputProblem),
    Syntax(SyntaxProblem),
    Name(NameProblem),
    Declaration(DeclarationProblem),
    Expression(ExpressionProblem),
    Call(CallProblem),
    Schema(SchemaProblem)
);
