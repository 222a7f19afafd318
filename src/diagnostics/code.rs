//! The severity and the stable code of each problem.

use super::Severity;
use super::problem::*;
use crate::source::Unreadable;

impl Problem {
    pub(crate) fn severity(&self) -> Severity {
        match self {
            Problem::Expression(
                ExpressionProblem::UnreachableArm
                | ExpressionProblem::AccidentalBinding { .. }
                | ExpressionProblem::ImpossibleTest { .. },
            )
            | Problem::Input(
                InputProblem::HiddenFile { .. }
                | InputProblem::LibraryFileName(_)
                | InputProblem::Unportable(_)
                | InputProblem::GuessedEncoding,
            )
            | Problem::Trap(_)
            | Problem::Call(CallProblem::ArbitraryChoice { .. }) => Severity::Warning,
            Problem::Value(problem) => problem.severity(),
            Problem::ReliesOnExtension(_)
            | Problem::Unlisted { .. }
            | Problem::BudgetExhausted(_) => Severity::Note,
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
            Problem::WrongInstance { .. } => "invalid-instantiation",
            Problem::Value(problem) => problem.code(),
            Problem::Trap(problem) => problem.trap().code(),
            Problem::BudgetExhausted(_) => "budget-exhausted",
            Problem::CannotLower(_) => "cannot-lower",
            Problem::UnknownValue => "unknown-value",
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
            Self::MissingInclude { .. } | Self::MissingSolverInclude { .. } => "include-not-found",
            Self::HiddenFile { .. } => "hidden-file",
            Self::LibraryFileName(_) => "library-file-name",
            Self::GuessedEncoding => "guessed-encoding",
            Self::Unportable(_) => "unportable-file",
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
            | Self::InverseBeforeDigits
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
            Self::InvalidJson { .. } | Self::JsonSlip { .. } => "invalid-json",
        }
    }
}

impl NameProblem {
    fn code(&self) -> &'static str {
        match self {
            Self::Undefined(_) | Self::UndefinedFunction(_) | Self::UndefinedType(_) => {
                "undefined-name"
            }
            Self::NotInCheckedModel(_) => "undefined-name",
            Self::UnlikeCheckedModel { .. } => "type-mismatch",
            Self::NotIncluded(_) => "missing-include",
            Self::Duplicate(_) | Self::DuplicateField(_) => "duplicate-name",
            Self::Circular(_) => "circular-definition",
            Self::AssignedTwice(_) | Self::NotAssignable(_) | Self::SchemaTypeAssigned(_) => {
                "invalid-assignment"
            }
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
            Self::UnfilledHole
            | Self::UninformativeDefinition(_)
            | Self::InferredTooLate(_)
            | Self::UntypedParameter(_)
            | Self::OpenFunction(_)
            | Self::UnfilledField => "cannot-infer",
            Self::Json(_)
            | Self::UnfitDefault(_)
            | Self::LambdaArity { .. }
            | Self::NotForEveryCall { .. } => "type-mismatch",
            Self::OnlyInOutput(_) => "only-in-output",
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
            Self::PatternMismatch(_) | Self::FieldsOfTuple(_) => "pattern-mismatch",
            Self::RefutablePattern => "refutable-pattern",
            Self::NotExhaustive { .. } => "missing-case",
            Self::AccidentalBinding { .. } => "accidental-binding",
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
            Self::DoesNotPlayParentRole { .. } | Self::RoleShape { .. } => "invalid-specialisation",
            Self::AttributeValueChanged { .. } => "attribute-value-changed",
            Self::InvalidAttributeValue(_) => "invalid-attribute-value",
            Self::InvalidVisits(_) => "invalid-visits",
            Self::SpawnAbstract(_) | Self::SpawnWithAbstractMember { .. } => "abstract-instance",
            Self::AbstractAndConcrete { .. } => "abstract-conflict",
            Self::SeveralFieldsOfAttribute { .. } => "ambiguous-field",
            Self::NotSpawnable(_) => "not-spawnable",
            Self::TestOnFinalEdge(_) => "test-on-final-edge",
        }
    }
}
