//! The names of the library to which mzty itself gives a meaning.

/// Declares [`Known`], whose variants are numbered as their names are interned.
macro_rules! known_names {
    ($($operator:ident $symbol:literal)*; $($variant:ident $spelling:literal)*) => {
        /// A name that is recognised by its number, with no comparison of text.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Known {
            $($operator,)*
            $($variant),*
        }

        pub(super) const KNOWN: &[Known] = &[$(Known::$operator,)* $(Known::$variant),*];
        /// The operators, under the names by which `stdlib/` declares them.
        pub(super) const OPERATORS: &[&str] = &[$($symbol),*];
        /// Each other spelling, and a space after it. One text needs no relocations at start-up.
        pub(super) const SPELLINGS: &str = concat!($($spelling, " "),*);
    };
}

known_names! {
    Equivalent "<->"
    Implies "->"
    ImpliedBy "<-"
    Or "\\/"
    Xor "xor"
    And "/\\"
    Less "<"
    Greater ">"
    LessEqual "<="
    GreaterEqual ">="
    Equal "="
    NotEqual "!="
    WeakEqual "~="
    WeakNotEqual "~!="
    In "in"
    Subset "subset"
    Superset "superset"
    Union "union"
    Diff "diff"
    SymDiff "symdiff"
    Intersect "intersect"
    Range ".."
    RangeAbove "<.."
    RangeBelow "..<"
    RangeBetween "<..<"
    Plus "+"
    Minus "-"
    WeakPlus "~+"
    WeakMinus "~-"
    Times "*"
    Slash "/"
    Div "div"
    Mod "mod"
    WeakTimes "~*"
    WeakSlash "~/"
    WeakDiv "~div"
    Power "^"
    Concatenate "++"
    Default "default"
    Not "not"
    UpTo "o.."
    UpToAbove "o<.."
    UpToBelow "o..<"
    UpToBetween "o<..<"
    From "..o"
    FromAbove "<..o"
    FromBelow "..<o"
    FromBetween "<..<o";

    MaybePartial "maybe_partial"
    PromiseTotal "promise_total"
    AddToOutput "add_to_output"
    NoOutput "no_output"
    Output "output"
    AnnotatedExpression "annotated_expression"
    BlackboxDll "blackbox_dll"
    BlackboxExec "blackbox_exec"
    BoundsPropagator "minizinc_bounds_propagator"
    JsonSection "json_section"
    Native "native"
    OutputOnly "output_only"
    PromiseCommutative "promise_commutative"
    ValuePropagator "minizinc_value_propagator"

    Abort "abort"
    Assert "assert"
    AssertDbg "assert_dbg"
    AnonEnum "anon_enum"
    Array1d "array1d"
    Array2d "array2d"
    Array3d "array3d"
    Array4d "array4d"
    Array5d "array5d"
    Array6d "array6d"
    Clause "clause"
    Exists "exists"
    Forall "forall"
    Max "max"
    Min "min"
    Product "product"
    Sum "sum"
    Visit "visit"

    Abs "abs"
    Acos "acos"
    Acosh "acosh"
    Asin "asin"
    Asinh "asinh"
    Atan "atan"
    Atanh "atanh"
    Ceil "ceil"
    Cos "cos"
    Cosh "cosh"
    Count "count"
    CountEq "count_eq"
    Exp "exp"
    Floor "floor"
    Ln "ln"
    Log10 "log10"
    Log2 "log2"
    Pow "pow"
    Round "round"
    Sin "sin"
    Sinh "sinh"
    Sqrt "sqrt"
    Tan "tan"
    Tanh "tanh"

    Bool2Float "bool2float"
    Bool2Int "bool2int"
    Enum2Int "enum2int"
    Index2Int "index2int"
    Int2Float "int2float"
    Set2Array "set2array"

    ArrayUnion "array_union"
    Card "card"
    SetToRanges "set_to_ranges"

    ArrayXd "arrayXd"
    Col "col"
    IndexSet "index_set"
    IndexSet1of2 "index_set_1of2"
    IndexSet2of2 "index_set_2of2"
    IndexSet1of3 "index_set_1of3"
    IndexSet2of3 "index_set_2of3"
    IndexSet3of3 "index_set_3of3"
    IndexSet1of4 "index_set_1of4"
    IndexSet2of4 "index_set_2of4"
    IndexSet3of4 "index_set_3of4"
    IndexSet4of4 "index_set_4of4"
    IndexSet1of5 "index_set_1of5"
    IndexSet2of5 "index_set_2of5"
    IndexSet3of5 "index_set_3of5"
    IndexSet4of5 "index_set_4of5"
    IndexSet5of5 "index_set_5of5"
    IndexSet1of6 "index_set_1of6"
    IndexSet2of6 "index_set_2of6"
    IndexSet3of6 "index_set_3of6"
    IndexSet4of6 "index_set_4of6"
    IndexSet5of6 "index_set_5of6"
    IndexSet6of6 "index_set_6of6"
    IndexSetsAgree "index_sets_agree"
    Length "length"
    Row "row"
    Sort "sort"
    SortBy "sort_by"

    Absent "absent"
    Deopt "deopt"
    Occurs "occurs"
    EnumNext "enum_next"
    EnumOf "enum_of"
    EnumPrev "enum_prev"
    ToEnum "to_enum"

    Dom "dom"
    DomArray "dom_array"
    DomBoundsArray "dom_bounds_array"
    Fix "fix"
    HasBounds "has_bounds"
    HasUbSet "has_ub_set"
    IsFixed "is_fixed"
    Lb "lb"
    LbArray "lb_array"
    Ub "ub"
    UbArray "ub_array"

    Concat "concat"
    Format "format"
    FormatJustifyString "format_justify_string"
    Join "join"
    Show "show"
    ShowDzn "showDzn"
    ShowDznId "showDznId"
    ShowFloat "show_float"
    ShowInt "show_int"
    ShowJson "showJSON"
    StringLength "string_length"
    StringSplit "string_split"
    Trace "trace"
    TraceDbg "trace_dbg"
    TraceStdout "trace_stdout"
}

impl Known {
    /// The number of index sets that `array1d` and its kin take.
    pub(crate) fn reshaped_dimensions(self) -> Option<usize> {
        let reshapers = [
            Self::Array1d,
            Self::Array2d,
            Self::Array3d,
            Self::Array4d,
            Self::Array5d,
            Self::Array6d,
        ];
        reshapers.iter().position(|&known| known == self).map(|position| position + 1)
    }

    /// The dimension, counted from 0, whose index set `index_set` or one of its kin gives.
    pub(crate) fn index_set_dimension(self) -> Option<usize> {
        use Known::*;
        Some(match self {
            IndexSet | IndexSet1of2 | IndexSet1of3 | IndexSet1of4 | IndexSet1of5 | IndexSet1of6 => {
                0
            }
            IndexSet2of2 | IndexSet2of3 | IndexSet2of4 | IndexSet2of5 | IndexSet2of6 => 1,
            IndexSet3of3 | IndexSet3of4 | IndexSet3of5 | IndexSet3of6 => 2,
            IndexSet4of4 | IndexSet4of5 | IndexSet4of6 => 3,
            IndexSet5of5 | IndexSet5of6 => 4,
            IndexSet6of6 => 5,
            _ => return None,
        })
    }
}
