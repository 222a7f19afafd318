//! Every problem that mzty reports.

use super::TypeHandle;
use crate::source::{Span, TextEdit, Unreadable};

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
    /// The body of a generic function has the error `cause`, where its variables have these values.
    WrongInstance {
        function: String,
        bindings: Vec<(TypeHandle, TypeHandle)>,
        cause: Box<super::Finding>,
    },
    Value(Box<super::ValueProblem>),
    Trap(super::TrapProblem),
    /// Evaluation gave up on an item, with a budget of so many steps.
    BudgetExhausted(u64),
    /// A query asks for a value that depends on a decision or on missing data.
    UnknownValue,
    CannotLower(super::Obstacle),
    Mismatch {
        expected: TypeHandle,
        found: Found,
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

/// What stands where a type is expected.
#[derive(Clone, Debug)]
pub(crate) enum Found {
    Type(TypeHandle),
    /// The rest are JSON values, which have no type of their own.
    JsonArray {
        length: usize,
    },
    JsonObject,
    SingleValue,
    ExtraField(String),
    MissingField(String),
}

#[derive(Clone, Debug)]
pub(crate) enum InputProblem {
    Unreadable(Unreadable),
    MissingInclude {
        file: String,
        reason: Option<String>,
    },
    /// A missing file that is named after the solver with this id.
    MissingSolverInclude {
        file: String,
        solver: String,
    },
    /// An include that finds `found`, or else the built-in library's file, before `hidden`.
    HiddenFile {
        hidden: String,
        found: Option<String>,
    },
    /// A model that has the name of the file of a global constraint.
    LibraryFileName(String),
    Unportable(Unportable),
    /// A string or a name with characters beyond ASCII, in a file that is no Unicode.
    GuessedEncoding,
    NestedTooDeeply,
    TypeTooLarge,
    CaseTooComplex,
    ItemInData,
}

/// Something in a file that mzty reads, and MiniZinc does not.
#[derive(Clone, Debug)]
pub(crate) enum Unportable {
    ByteOrderMark,
    Utf16,
    /// A `%` comment that only a lone CR ends.
    EndlessComment,
    /// The `+` of each JSON number such as `1e+20`.
    PlusInExponent(Vec<Span>),
}

/// A habit from elsewhere that JSON data does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum JsonSlip {
    TrailingComma,
    MissingComma,
    Comment,
    MarkdownFence,
    SingleQuotes,
    UnquotedKey,
    UnquotedText,
    EqualsSign,
    /// `True`, `FALSE`.
    Truth,
    /// `None`, `nil`, `<>`.
    Absence,
    /// `_`.
    Anonymous,
    /// `NaN`, `Infinity`.
    NotFinite,
    /// `.5`, `+1`.
    LooseNumber,
    Range,
    RoundBrackets,
    /// `{}`, which is JSON but not to MiniZinc.
    EmptyObject,
}

/// A JSON value that does not suit its declaration, for a reason that has its own cure.
#[derive(Clone, Debug)]
pub(crate) enum JsonMisfit {
    /// `optional` is the `opt` form of `expected`, if it has one.
    Null {
        expected: TypeHandle,
        optional: Option<TypeHandle>,
    },
    /// Numbers or truth values written as these strings.
    Quoted {
        expected: TypeHandle,
        strings: Vec<Span>,
    },
    /// The `.0` of each float that stands for an int.
    ZeroFractions(Vec<Span>),
    MemberInTuple(Span),
    SetInTuple(Span),
    ArrayInTuple,
}

#[derive(Clone, Debug)]
pub(crate) enum SyntaxProblem {
    /// `found` is empty at the end of the file.
    Unexpected {
        expected: &'static str,
        /// Some of the tokens that could stand there.
        wanted: &'static [&'static str],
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
    /// The first slip of its kind in a file, with the edits that mend them all.
    JsonSlip {
        slip: JsonSlip,
        edits: Vec<TextEdit>,
    },
    /// The `^` of `^-12`, in which MiniZinc sees the operator `^-1`.
    InverseBeforeDigits,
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
    SchemaTypeAssigned(String),
    TypeAsValue(String),
    SecondSolve,
    /// A parameter of a solution checker that the checked model lacks.
    NotInCheckedModel(String),
    /// One that has another type there.
    UnlikeCheckedModel {
        name: String,
        in_model: String,
    },
    /// A query that mentions something which the model leaves without a type.
    DependsOnError,
}

#[derive(Clone, Debug)]
pub(crate) enum DeclarationProblem {
    /// The type has no `var` form.
    NoVarForm(TypeHandle),
    NoOptForm(TypeHandle),
    InvalidSetElement(TypeHandle),
    InvalidDomain(TypeHandle),
    VarDomain(TypeHandle),
    InvalidIndexSet(TypeHandle),
    UnboundedSet,
    UnboundedIndexStart,
    InvalidConcatenation {
        left: TypeHandle,
        right: TypeHandle,
    },
    MisplacedCardinality,
    MisplacedIndexName,
    MisplacedTypeVariable(String),
    UnboundTypeVariable(TypeHandle),
    TypeVariableUsedBothWays(String),
    /// A hole with no definition to fill it from.
    UnfilledHole,
    /// A hole whose definition is `[]`, `{}` or `<>`.
    UninformativeDefinition(TypeHandle),
    /// A name whose `any` MiniZinc has not yet filled where a top-level type mentions it.
    InferredTooLate(String),
    /// A use of a field that is declared `any`, which MiniZinc never fills.
    UnfilledField,
    Json(JsonMisfit),
    MissingValue(String),
    UninitialisedLocal(String),
    OutputOnlyWithoutValue(String),
    DefaultBeforeRequired(String),
    DefaultInLambda,
    /// A default, of this type, that does not go with the arguments of a generic call.
    UnfitDefault(TypeHandle),
    /// A lambda's parameter with no type, in a place that offers none.
    UntypedParameter(String),
    /// A lambda without parameter types, in a place that wants another number of parameters.
    LambdaArity {
        expected: usize,
        found: usize,
    },
    /// The name of a function, in a place that does not tell which overload or instance is meant.
    OpenFunction(String),
    /// A body that fits its `any $T` result only where a call makes that `var` or `opt`.
    NotForEveryCall {
        expected: TypeHandle,
        found: TypeHandle,
    },
    /// A name whose value exists only after solving, where it is needed before.
    OnlyInOutput(String),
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
        first: TypeHandle,
        found: TypeHandle,
        among: Siblings,
    },
    /// A var condition, index or generator chooses among values with no var form.
    VarChoice {
        ty: TypeHandle,
        chooser: Chooser,
    },
    InvalidSetMember(TypeHandle),
    MissingElse(TypeHandle),
    NotIterable(TypeHandle),
    NotAnArray(TypeHandle),
    IndexCount {
        dimensions: Option<usize>,
        found: usize,
    },
    VarSlice,
    OptionalAccess(TypeHandle),
    NoSuchField {
        ty: TypeHandle,
        field: String,
        fields: Vec<String>,
    },
    /// One member of a union, or one player of a role, lacks the field.
    FieldNotOnMember {
        member: TypeHandle,
        field: String,
    },
    UntypedAnonymous,
    PatternMismatch(TypeHandle),
    /// `(A: a, B: b)` for a tuple, where the names are read as those of fields.
    FieldsOfTuple(TypeHandle),
    RefutablePattern,
    NotExhaustive {
        missing: String,
    },
    UnreachableArm,
    /// A name in an arm that declares a variable, where the pattern `meant` is more likely.
    AccidentalBinding {
        name: String,
        meant: String,
    },
    ImpossibleTest {
        operand: TypeHandle,
        tested: TypeHandle,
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
        /// The type of each argument, after its name if it has one.
        arguments: Vec<(Option<String>, TypeHandle)>,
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
    NotCallable(TypeHandle),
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
        inherited: TypeHandle,
        found: TypeHandle,
    },
    InvalidPlayer(String),
    /// `edge` is `None` where a role is specialised in an edge with no parent.
    UnknownRole {
        edge: Option<String>,
        role: String,
    },
    NotARole(TypeHandle),
    DoesNotPlayParentRole {
        player: String,
        role: String,
    },
    AttributeValueChanged {
        inherited: TypeHandle,
        found: TypeHandle,
    },
    /// `None` where the attribute has no value type at all.
    InvalidAttributeValue(Option<TypeHandle>),
    InvalidVisits(TypeHandle),
    SpawnAbstract(String),
    SpawnWithAbstractMember {
        ty: String,
        member: String,
    },
    /// `subject` is a role that the type plays, or a member that it has.
    AbstractAndConcrete {
        ty: String,
        subject: String,
        is_played: bool,
    },
    RoleShape {
        role: TypeHandle,
        parent: TypeHandle,
    },
    SeveralFieldsOfAttribute {
        owner: String,
        attribute: String,
        fields: Vec<String>,
    },
    NotSpawnable(String),
    TestOnFinalEdge(TypeHandle),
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
    CountingWithEnum,
    FinerOverloading,
    IndexAsValue,
    CoercedRows,
    BoolAsEnumerable,
    LenientJson,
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
    Schema(SchemaProblem),
    Trap(super::TrapProblem)
);
