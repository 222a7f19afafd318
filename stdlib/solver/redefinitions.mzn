% Built-ins that a solver library may redefine, by version, and the Boolean encoding of sets.

%% nosets.mzn
predicate mzn_reverse_map_var(var set of int: x);

function var set of int: reverse_map_ab2si(array [int] of var bool: b) :: native :: output_only;
function set of int: reverse_map_ab2si(array [int] of bool: b);

function array [int] of var bool: set2bools(var set of int: x);
function array [int] of var bool: set2bools(var set of int: x, set of int: ubx);
function array [int] of bool: set2bools(set of int: x);
function array [int] of bool: set2bools(set of int: x, set of int: ubx);

function var bool: set2bools_bit(var set of int: x, int: i);

/** Requires that `s` and `t` have the same members. */
predicate set_eq(var set of int: s, var set of int: t);

/** Makes `b` true exactly when `s` and `t` have the same members. */
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b);

/** Requires that `s` and `t` are different sets. */
predicate set_ne(var set of int: s, var set of int: t);

/** Makes `b` true exactly when `s` and `t` are different sets. */
predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b);

/** Requires that `s <= t`, comparing their sorted members in dictionary order. */
predicate set_le(var set of int: s, var set of int: t);

/** Makes `b` true exactly when `s <= t`, comparing their sorted members in dictionary order. */
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_le_imp(var set of int: s, var set of int: t, var bool: b);

/** Requires that `s < t`, comparing their sorted members in dictionary order. */
predicate set_lt(var set of int: s, var set of int: t);

/** Makes `b` true exactly when `s < t`, comparing their sorted members in dictionary order. */
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b);

/** Requires that every member of `s` is in `t`. */
predicate set_subset(var set of int: s, var set of int: t);

/** Makes `b` true exactly when every member of `s` is in `t`. */
predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b);

/** Requires that every member of `t` is in `s`. */
predicate set_superset(var set of int: s, var set of int: t);

/** Makes `b` true exactly when every member of `t` is in `s`. */
predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b);

/** The values that are in both `x` and `y`. */
function var set of int: set_intersect(var set of int: x, var set of int: y);

/** The values that are in `x`, in `y` or in both. */
function var set of int: set_union(var set of int: x, var set of int: y);

/** The members of `x` that are not in `y`. */
function var set of int: set_diff(var set of int: x, var set of int: y);

/** The values that are in exactly one of `x` and `y`. */
function var set of int: set_symdiff(var set of int: x, var set of int: y);

/** Makes `x` the number of members of `s`. */
predicate set_card(var set of int: s, var int: x);

/** Makes `x` a member of `s`. */
predicate set_in(int: x, var set of int: s);
predicate set_in(var int: x, var set of int: s);

/** Makes `b` true exactly when `x` is a member of `s`. */
predicate set_in_reif(int: x, var set of int: s, var bool: b);
predicate set_in_reif(var int: x, var set of int: s, var bool: b);

predicate set_in_imp(int: x, var set of int: s, var bool: b);
predicate set_in_imp(var int: x, var set of int: s, var bool: b);

function array [int] of var bool: setarray2bools(array [int] of var set of int: x);

/** Makes `y` equal `xs[idx]`, for an array of variables indexed from 1. */
predicate array_var_set_element(var int: idx, array [int] of var set of int: xs, var set of int: y);

/** Makes `y` equal `xs[idx]`, for a fixed array indexed from 1. */
predicate array_set_element(var int: idx, array [int] of set of int: xs, var set of int: y);

/** Branches on the sets `x`, picking variables by `select` and members by `choice`. */
function ann: set_search(array [int] of var set of $$E: x, ann: select, ann: choice, ann: explore);

/** Suggests the values `v` to the solver as a first guess for the variables `x`. */
function ann: warm_start(array [int] of var set of int: x, array [int] of set of int: v);

%% redefinitions-2.0.2.mzn
/** Posts `b` as a constraint that only removes symmetric solutions, so a solver may drop it. */
predicate symmetry_breaking_constraint(var bool: b);

/** Posts `b` as a constraint that the others already imply, so a solver may drop it. */
predicate redundant_constraint(var bool: b);

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_bool_element_nonshifted(var int: idx, array [int] of var bool: xs, var bool: y);

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_int_element_nonshifted(var int: idx, array [int] of var int: xs, var int: y);

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_float_element_nonshifted(var int: idx, array [int] of var float: xs, var float: y);

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_set_element_nonshifted(var int: idx, array [int] of var set of int: xs, var set of int: y);

%% redefinitions-2.0.mzn
/** Makes `b` true exactly when `xs` has a true element or `ys` has a false one. */
predicate bool_clause_reif(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b);

/** Makes `m` the greatest element of `xs`. */
predicate array_int_maximum(var int: m, array [int] of var int: xs);

/** Makes `m` the greatest element of `xs`. */
predicate array_float_maximum(var float: m, array [int] of var float: xs);

/** Makes `m` the least element of `xs`. */
predicate array_int_minimum(var int: m, array [int] of var int: xs);

/** Makes `m` the least element of `xs`. */
predicate array_float_minimum(var float: m, array [int] of var float: xs);

%% redefinitions-2.1.1.mzn
/** The least member of the set `s`. */
function var $$E: min(var set of $$E: s);

/** The greatest member of the set `s`. */
function var $$E: max(var set of $$E: s);

%% redefinitions-2.1.mzn
/** Keeps `x` between `l` and `u`, both included. */
predicate float_in(var float: x, float: l, float: u);

/** Keeps `x` within one of the intervals that `as` lists as successive low and high ends. */
predicate float_dom(var float: x, array [int] of float: as);

%% redefinitions-2.2.1.mzn
/** Makes `z` equal `x` raised to the fixed power `y`. */
predicate int_pow_fixed(var int: x, int: y, var int: z);

%% redefinitions-2.3.3.mzn
/** Makes `x` a member of the float set `s`. */
predicate float_set_in(var float: x, set of float: s);

%% redefinitions-2.5.2.mzn
/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_int_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var int: xs, var int: y);

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_bool_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var bool: xs, var bool: y);

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_float_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var float: xs, var float: y);

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_set_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var set of int: xs, var set of int: y);

%% redefinitions-2.7.1.mzn
/** Makes `y` equal `x` rounded up. */
predicate float_ceil(var float: x, var int: y);

/** Makes `y` equal `x` rounded down. */
predicate float_floor(var float: x, var int: y);

/** Makes `y` the integer closest to `x`. */
predicate float_round(var float: x, var int: y);

%% redefinitions.mzn
