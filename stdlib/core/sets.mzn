% Set operators, ranges and functions on sets.

%% stdlib/stdlib_set.mzn
/** True when `x` is a member of the set `y`. */
function bool: 'in'($$E: x, set of $$E: y) :: native;
function var bool: 'in'(var $$E: x, set of $$E: y) :: native;
function var bool: 'in'(var $$E: x, var set of $$E: y) :: native;
function var bool: 'in'(var opt $$E: x, set of $$E: y);
function bool: 'in'(opt $$E: x, set of $$E: y);
function var bool: 'in'(var opt $$E: x, var set of $$E: y);
function bool: 'in'(float: x, set of float: y) :: native;
function var bool: 'in'(var float: x, set of float: y) :: native;
function bool: 'in'(opt float: x, set of float: y);
function var bool: 'in'(var opt float: x, set of float: y);

/** True when every member of `x` is also in `y`. */
function bool: 'subset'(set of $T: x, set of $T: y) :: native;
function var bool: 'subset'(var set of $$E: x, var set of $$E: y) :: native;

/** True when every member of `y` is also in `x`. */
function bool: 'superset'(set of $T: x, set of $T: y) :: native;
function var bool: 'superset'(var set of $$E: x, var set of $$E: y) :: native;

/** The values that are in `x`, in `y` or in both. */
function set of $T: 'union'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'union'(var set of $$T: x, var set of $$T: y) :: native;

/** The values that are in both `x` and `y`. */
function set of $T: 'intersect'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'intersect'(var set of $$T: x, var set of $$T: y) :: native;

/** The members of `x` that are not in `y`. */
function set of $T: 'diff'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'diff'(var set of $$T: x, var set of $$T: y) :: native;

/** The values that are in exactly one of `x` and `y`. */
function set of $T: 'symdiff'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'symdiff'(var set of $$T: x, var set of $$T: y) :: native;

/** The range from `a` to `b`, both included. */
function set of $$E: '..'($$E: a, $$E: b) :: native;
function set of float: '..'(float: a, float: b) :: native;
function set of bool: '..'(bool: a, bool: b);
/** In an array slice, stands for all the indices of that dimension. */
function set of int: '..'();
/** The range from the least to the greatest member of `s`. */
function set of $$E: '..'(set of $$E: s);
/** The range from `a` to `b`, both included. */
function var set of $$E: '..'(var $$E: a, var $$E: b);

/** The range from `a` up to but excluding `b`. */
function set of $$E: '..<'($$E: a, $$E: b);
/** In an array slice, stands for all but the last index of that dimension. */
function set of int: '..<'();
/** The range spanned by `s`, without its greatest value. */
function set of $$E: '..<'(set of $$E: s);

/** The range from just after `a` up to and including `b`. */
function set of $$E: '<..'($$E: a, $$E: b);
/** In an array slice, stands for all but the first index of that dimension. */
function set of int: '<..'();
/** The range spanned by `s`, without its least value. */
function set of $$E: '<..'(set of $$E: s);

/** The values strictly between `a` and `b`. */
function set of $$E: '<..<'($$E: a, $$E: b);
/** In an array slice, stands for all but the first and last index of that dimension. */
function set of int: '<..<'();
/** The range spanned by `s`, without its two end values. */
function set of $$E: '<..<'(set of $$E: s);

/** The open range `a..`: from `a` to the last value of its enum. */
function set of $$E: '..o'($$E: a);

/** The open range `a..<`: from `a` onwards, leaving out the last value of its enum. */
function set of $$E: '..<o'($$E: a);

/** The open range `a<..`: every value of the enum that comes after `a`. */
function set of $$E: '<..o'($$E: a);

/** The open range `a<..<`: the values after `a`, leaving out the last value of its enum. */
function set of $$E: '<..<o'($$E: a);

/** The open range `..a`: from the first value of the enum up to and including `a`. */
function set of $$E: 'o..'($$E: a);

/** The open range `..<a`: every value of the enum that comes before `a`. */
function set of $$E: 'o..<'($$E: a);

/** The open range `<..a`: from the second value of the enum up to and including `a`. */
function set of $$E: 'o<..'($$E: a);

/** The open range `<..<a`: the values before `a`, leaving out the first value of its enum. */
function set of $$E: 'o<..<'($$E: a);

/** How many members the set `x` has. */
function int: card(set of $T: x) :: native;
function var int: card(var set of $$E: x);

/** The values that are in at least one set of `x`. */
function set of $U: array_union(array [$T] of set of $U: x) :: native;
function var set of $$E: array_union(array [$T] of var set of $$E: x);

/** The values that are in every set of `x`. */
function set of $U: array_intersect(array [$T] of set of $U: x) :: native;
function var set of $$E: array_intersect(array [$T] of var set of $$E: x);
define function set of int: array_intersect(array [$T] of set of int: x) =
  let { set of int: all = array_union(x); int: smallest = min(each in array1d(x))(card(each)) } in
  if smallest = 0 then {} else all diff array_union([all diff each | each in array1d(x)]) endif;

function var set of $$E: array_intersect_t(array [$T] of var set of $$E: x);

/** The least member of the set `s`. */
function var $$E: min(var set of $$E: s) :: native;

/** The greatest member of the set `s`. */
function var $$E: max(var set of $$E: s) :: native;

/** Makes `x` a member of the float set `S`. */
predicate set_in(var float: x, set of float: S);

/** The start and end of each unbroken run in `S`, as one flat ascending array. */
function array [int] of $$E: set_to_ranges(set of $$E: S) :: native;
function array [int] of float: set_to_ranges(set of float: S) :: native;
function array [int] of bool: set_to_ranges(set of bool: S);

function array [int] of $$E: set_to_sparse_inverse(set of $$E: S) :: native;

function array [int] of var opt $$E: set2iter(var set of $$E: s) :: native;
