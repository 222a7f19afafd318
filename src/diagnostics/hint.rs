//! The mistakes that mzty recognises behind a problem.

use super::{Quote, SyntaxRepair, TypeHandle};
use crate::source::{Span, TextEdit};

/// A likely cause, with what is needed to word its repair.
#[derive(Clone, Debug)]
pub(crate) enum Hint {
    /// Names in scope that are spelt almost the same; the nearest come first.
    Misspelt {
        span: Span,
        candidates: Vec<String>,
    },
    /// The same, where the name may also be a member that a data file defines.
    MisspeltOrMember {
        candidates: Vec<String>,
    },
    /// Another language's word or operator, and MiniZinc's.
    Foreign {
        span: Span,
        replacement: &'static str,
    },
    /// The condition that keeps a generator from the iteration that fails.
    Filter(String),
    /// Edits that get the parser past a syntax error.
    SyntaxRepair(SyntaxRepair),
    /// Another language's construct that has no drop-in replacement.
    ForeignIdiom(Idiom),
    /// A habit or a slip, and the edits that mend it, in the order of the text.
    Rewrite {
        idiom: Idiom,
        edits: Vec<TextEdit>,
    },
    /// The library file that declares the name.
    Include {
        file: &'static str,
        at: Span,
    },
    /// The library's spelling of a name, and the file that declares it.
    RespellAndInclude {
        span: Span,
        name: String,
        file: &'static str,
        /// Whether what is written is another language's name for it, and no slip.
        is_foreign: bool,
    },
    /// The name is an enum member that a data file might define.
    EnumInData {
        name: String,
    },
    /// A function's name without a call.
    CallIt,
    /// An array called like a function.
    IndexIt {
        arguments: Span,
    },
    /// `/` between integers where an integer is needed.
    UseDiv {
        operators: Vec<Span>,
        /// Whether nothing is seen to remain, so that it cannot matter which way `div` rounds.
        is_exact: bool,
    },
    /// `div` or `mod` on floats.
    UseSlash,
    Round,
    /// `+` between strings or arrays.
    Concatenate {
        operator: Span,
        is_certain: bool,
    },
    /// Several arguments, with their brackets, where one array is needed.
    MakeArray {
        arguments: Span,
    },
    /// A string that is joined to an array of strings.
    MakeList {
        value: Span,
    },
    /// A value where a string is needed.
    Show {
        values: Vec<Span>,
    },
    /// A decision variable in output.
    Fix {
        value: Span,
    },
    /// A decision variable where the value must be known in advance.
    UpperBound {
        variable: Span,
    },
    /// A declared type that neither the value nor the uses of the name fit.
    UsesAgreeWithValue,
    /// What a declared type lacks at its start to be that of its value.
    Redeclare {
        at: Span,
        prefix: String,
        /// Whether the value is written as a set, and the name is used as one.
        is_evident: bool,
    },
    /// A par declaration with a var definition.
    DeclareVar,
    /// A decision variable as an argument that must be fixed.
    NeedsParameter {
        variable: Span,
        is_own_function: bool,
    },
    /// An array or a function as the argument for a `$T`.
    VariableTakesNoArray,
    /// An array over one node type where one over another is needed.
    InvariantKeys,
    /// `++` between numbers.
    Add,
    /// A var condition or index that selects something with no var form.
    NeedsFixedChoice,
    /// A var set or a var `where` that filters values with no optional form.
    ChooseInElement {
        filter: Span,
        is_condition: bool,
    },
    /// A number where a truth value is needed.
    CompareWithZero {
        value: Span,
        /// Whether it is a whole condition, which C and Python would compare with 0.
        is_condition: bool,
    },
    /// An array of truth values where one is needed.
    Quantify,
    /// An integer where an enum is needed.
    ToEnum {
        name: TypeHandle,
        value: Span,
    },
    /// The index sets of an array differ from the declared ones.
    Reindex {
        call: String,
    },
    /// A literal for an array that is declared over these index sets, and not from 1.
    IndexLiteral {
        literal: Span,
        index_sets: Vec<Quote>,
    },
    /// A comprehension's elements are optional because of this var `where` or generator.
    OptionalFromCondition,
    Deopt,
    /// `a[i][j]` for `a[i, j]`.
    JoinIndices {
        span: Span,
        joined: String,
    },
    /// A size where an index set or a domain is needed.
    RangeFromSize {
        size: Span,
    },
    /// An array where a set is needed.
    ArrayToSet,
    /// An array where one of its elements is needed.
    PickElement {
        array: Span,
    },
    /// A union or a supertype where one member is needed.
    Narrow {
        value: Span,
        to: String,
    },
    /// An attribute where its value is needed.
    AttributeValue {
        value: Span,
    },
    /// A value where an attribute is needed.
    MakeAttribute {
        name: String,
        value: Span,
    },
    /// The type has the role or the attribute, but only abstractly.
    AbstractFact {
        subject: String,
        target: String,
        is_role: bool,
    },
    /// The role was specialised in this edge.
    SpecialisedRole {
        role: String,
        by: Vec<String>,
    },
}

/// Slips, and habits from other languages, that need more than a new spelling.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Idiom {
    IntCast,
    FloatCast,
    BoolCast,
    Range,
    Loop,
    Ternary,
    Print,
    NotIn,
    Increment,
    /// `int x`, without the colon.
    Declaration,
    /// A constraint written without its keyword.
    BareConstraint,
    SingleQuotes,
    /// `[[1, 2], [3, 4]]` for a matrix.
    NestedLists,
    /// `xs.length`.
    LengthField,
    /// `%` for the remainder.
    Percent,
    /// `2x` or `2(x)`.
    ImplicitProduct,
    /// One list for an array of several dimensions.
    FlatList,
    /// An array over other index sets than the declared ones.
    OtherIndexSets,
    /// `[[x | j in T] | i in S]` for a matrix.
    NestedComprehensions,
    /// `[1..n]` for the list of those numbers.
    RangeInList,
    /// `[1..n]` or `{1..n}` for `1..n`.
    BracketedRange,
    /// `[1, 2]` for `{1, 2}`.
    ListForSet,
    /// `[1, 9]` for `{1, 9}`, or else for `1..9`.
    PairForSet,
    /// `{"a", "b"}` for a list.
    BracesForList,
    /// A list of conditions after `constraint`.
    ListOfConstraints,
    /// An int as the index of an array over an enum.
    PositionForMember,
    /// An `if` with no `else` in a sum.
    TermWithoutElse,
    /// `1` and `0` for `true` and `false`.
    NumberForTruth,
    /// `3.0` for `3`.
    WholeFloat,
    /// A number or an enum member in double quotes.
    Quoted,
    /// `"n = " + n`.
    NumberInText,
    /// `xs.sum()`.
    Method,
    /// `r["name"]`.
    KeyForField,
    /// `abs[x]`.
    SquareCall,
    /// Fractions in an array of `int`.
    UndeclaredFloats,
    /// A par declaration with a var definition.
    UndeclaredDecision,
    /// `n = 5` in a model that does not declare `n`.
    UndeclaredAssignment,
    /// A decision as the argument for a par parameter.
    FixedParameter,
    /// A decision as the argument for a plain `$T`.
    FixedTypeVariable,
    /// An element's domain uses an index that the array's type does not name.
    UnnamedIndex,
    /// `var int: x = 1..9`.
    DomainAsValue,
    /// `(1, 2)` for `[1, 2]`.
    TupleForList,
    /// Lists as the elements of an array of sets or of tuples.
    ListsForElements,
    /// Lists of lists inside `array2d`.
    RowsInFlatList,
    /// `[xs, ys]` for `xs ++ ys`.
    ListOfLists,
    /// A list of strings among the strings of the output.
    ListInText,
    /// `join` on values that are not strings.
    NumbersForText,
    /// One variable where a search takes an array.
    OneForList,
    /// One value as the definition of a whole array.
    OneForAll,
    /// `array2d(2, 3, …)`.
    SizesForIndexSets,
    /// `1..S`, where `S` is a set.
    SetForSize,
    /// `m[i]` for a row.
    RowWithoutSlice,
    /// `x = 1..3` for `x in 1..3`.
    EqualToSet,
    /// A variable over `0..1` as a condition.
    SwitchForCondition,
    /// `xs >= 0` for each element.
    WholeArrayCompared,
    /// `sum(a * b)`.
    ArrayArithmetic,
    /// `sum(i in S, x[i])`.
    GeneratorAsArgument,
    /// `Colour.Red`.
    QualifiedMember,
    /// `log(x)`, with no base.
    NaturalLogarithm,
    /// `card(xs)` for an array, or `len(xs)` for one with rows.
    CardOfArray,
    /// `s in t` for two sets.
    SetAsMember,
    /// `0.0..`.
    OpenFloatRange,
}
