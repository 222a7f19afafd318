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
    Exists "exists"
    Forall "forall"
    Max "max"
    Min "min"
    Product "product"
    Sum "sum"
    Visit "visit"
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
}
