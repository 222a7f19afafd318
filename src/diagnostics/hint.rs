//! The mistakes that mzty recognises behind a problem.

use crate::source::Span;

/// A likely cause, with what is needed to word its repair.
#[derive(Clone, Debug)]
pub(crate) enum Hint {
    /// Names in scope that are spelt almost the same; the nearest come first.
    Misspelt {
        span: Span,
        candidates: Vec<String>,
    },
    /// Another language's word or operator, and MiniZinc's.
    Foreign {
        span: Span,
        replacement: &'static str,
    },
    /// Another language's construct that has no drop-in replacement.
    ForeignIdiom(Idiom),
    /// The library file that declares the name.
    Include {
        file: &'static str,
        at: Span,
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
    /// A number where a truth value is needed.
    CompareWithZero {
        value: Span,
    },
    /// An array of truth values where one is needed.
    Quantify,
    /// An integer where an enum is needed.
    ToEnum {
        name: String,
        value: Span,
    },
    /// The index sets of an array differ from the declared ones.
    Reindex {
        call: String,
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
    PickElement,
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

/// Habits from other languages that need more than a new spelling.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Idiom {
    IntCast,
    FloatCast,
    BoolCast,
    Range,
    Loop,
    Ternary,
    Print,
    NotEqual,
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
}
