% The primitive FlatZinc constraints that models are compiled down to.

%% flatzinc_builtins.mzn
include "stdlib/stdlib_ann.mzn";

/** Makes `y` the magnitude of `x`. */
predicate int_abs(var int: x, var int: y) :: native;

/** Requires that `x = y`. */
predicate int_eq(var int: x, var int: y) :: native;

/** Makes `b` true exactly when `x = y`. */
predicate int_eq_reif(var int: x, var int: y, var bool: b) :: native;

/** Requires that `x <= y`. */
predicate int_le(var int: x, var int: y) :: native;

/** Makes `b` true exactly when `x <= y`. */
predicate int_le_reif(var int: x, var int: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` equals `y`. */
predicate int_lin_eq(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` equals `y`. */
predicate int_lin_eq_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` differs from `y`. */
predicate int_lin_ne(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` differs from `y`. */
predicate int_lin_ne_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` is at most `y`. */
predicate int_lin_le(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` is at most `y`. */
predicate int_lin_le_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

/** Requires that `x != y`. */
predicate int_ne(var int: x, var int: y) :: native;

/** Makes `b` true exactly when `x != y`. */
predicate int_ne_reif(var int: x, var int: y, var bool: b) :: native;

/** Makes `z` equal `x + y`. */
predicate int_plus(var int: x, var int: y, var int: z) :: native;

/** Makes `z` equal `x div y`. */
predicate int_div(var int: x, var int: y, var int: z) :: native;

/** Requires that `x < y`. */
predicate int_lt(var int: x, var int: y) :: native;

/** Makes `b` true exactly when `x < y`. */
predicate int_lt_reif(var int: x, var int: y, var bool: b) :: native;

/** Makes `z` the greater of `x` and `y`. */
predicate int_max(var int: x, var int: y, var int: z) :: native;

/** Makes `z` the lesser of `x` and `y`. */
predicate int_min(var int: x, var int: y, var int: z) :: native;

/** Makes `z` equal `x mod y`. */
predicate int_mod(var int: x, var int: y, var int: z) :: native;

/** Makes `z` equal `x * y`. */
predicate int_times(var int: x, var int: y, var int: z) :: native;

/** Makes `z` equal `x` raised to the power `y`. */
predicate int_pow(var int: x, var int: y, var int: z) :: native;

/** Makes `x` a member of `s`. */
predicate set_in(var int: x, set of int: s) :: native;
predicate set_in(var int: x, var set of int: s) :: native;

/** Makes `y` 1 when `x` is true and 0 when it is false. */
predicate bool2int(var bool: x, var int: y) :: native;

/** Makes `b` true exactly when both `x` and `y` are. */
predicate bool_and(var bool: x, var bool: y, var bool: b) :: native;

/** Requires a true element in `xs` or a false element in `ys`. */
predicate bool_clause(array [int] of var bool: xs, array [int] of var bool: ys) :: native;

/** Requires that `x = y`. */
predicate bool_eq(var bool: x, var bool: y) :: native;

/** Makes `b` true exactly when `x = y`. */
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) :: native;

/** Requires that `x <= y`, where false is less than true. */
predicate bool_le(var bool: x, var bool: y) :: native;

/** Makes `b` true exactly when `x <= y`, where false is less than true. */
predicate bool_le_reif(var bool: x, var bool: y, var bool: b) :: native;

/** Makes `y` the total of the weights `as[i]` for which `xs[i]` is true. */
predicate bool_lin_eq(array [int] of int: as, array [int] of var bool: xs, var int: y) :: native;

/** Keeps the total of the weights `as[i]` for which `xs[i]` is true at or below `y`. */
predicate bool_lin_le(array [int] of int: as, array [int] of var bool: xs, int: y) :: native;

/** Requires that `x < y`, where false is less than true. */
predicate bool_lt(var bool: x, var bool: y) :: native;

/** Makes `b` true exactly when `x < y`, where false is less than true. */
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) :: native;

/** Makes `y` the opposite of `x`. */
predicate bool_not(var bool: x, var bool: y) :: native;

/** Makes `b` true exactly when at least one of `x` and `y` is. */
predicate bool_or(var bool: x, var bool: y, var bool: b) :: native;

/** Makes `b` true exactly when `x` and `y` differ. */
predicate bool_xor(var bool: x, var bool: y, var bool: b) :: native;

/** Makes `x` the number of members of `s`. */
predicate set_card(var set of int: s, var int: x) :: native;

/** Makes `b` true exactly when `x` is a member of `s`. */
predicate set_in_reif(var int: x, set of int: s, var bool: b) :: native;
predicate set_in_reif(var int: x, var set of int: s, var bool: b) :: native;

/** Requires that every member of `s` is in `t`. */
predicate set_subset(var set of int: s, var set of int: t) :: native;

/** Requires that every member of `t` is in `s`. */
predicate set_superset(var set of int: s, var set of int: t) :: native;

/** Makes `b` true exactly when every member of `s` is in `t`. */
predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Makes `b` true exactly when every member of `t` is in `s`. */
predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Requires that `s <= t`, comparing their sorted members in dictionary order. */
predicate set_le(var set of int: s, var set of int: t) :: native;

/** Makes `b` true exactly when `s <= t`, comparing their sorted members in dictionary order. */
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Requires that `s < t`, comparing their sorted members in dictionary order. */
predicate set_lt(var set of int: s, var set of int: t) :: native;

/** Makes `b` true exactly when `s < t`, comparing their sorted members in dictionary order. */
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Requires that `s` and `t` have the same members. */
predicate set_eq(var set of int: s, var set of int: t) :: native;

/** Makes `b` true exactly when `s` and `t` have the same members. */
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Requires that `s` and `t` are different sets. */
predicate set_ne(var set of int: s, var set of int: t) :: native;

/** Makes `b` true exactly when `s` and `t` are different sets. */
predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b) :: native;

/** Makes `r` the values that are in both `s` and `t`. */
predicate set_intersect(var set of int: s, var set of int: t, var set of int: r) :: native;

/** Makes `r` the values that are in `s`, in `t` or in both. */
predicate set_union(var set of int: s, var set of int: t, var set of int: r) :: native;

/** Makes `r` the members of `s` that are not in `t`. */
predicate set_diff(var set of int: s, var set of int: t, var set of int: r) :: native;

/** Makes `r` the values that are in exactly one of `s` and `t`. */
predicate set_symdiff(var set of int: s, var set of int: t, var set of int: r) :: native;

/** Makes `y` the magnitude of `x`. */
predicate float_abs(var float: x, var float: y) :: native;

/** Makes `y` the angle, in radians, whose cosine is `x`. */
predicate float_acos(var float: x, var float: y) :: native;

/** Makes `y` the number whose hyperbolic cosine is `x`. */
predicate float_acosh(var float: x, var float: y) :: native;

/** Makes `y` the angle, in radians, whose sine is `x`. */
predicate float_asin(var float: x, var float: y) :: native;

/** Makes `y` the number whose hyperbolic sine is `x`. */
predicate float_asinh(var float: x, var float: y) :: native;

/** Makes `y` the angle, in radians, whose tangent is `x`. */
predicate float_atan(var float: x, var float: y) :: native;

/** Makes `y` the number whose hyperbolic tangent is `x`. */
predicate float_atanh(var float: x, var float: y) :: native;

/** Makes `y` the cosine of the angle `x`, given in radians. */
predicate float_cos(var float: x, var float: y) :: native;

/** Makes `y` the hyperbolic cosine of `x`. */
predicate float_cosh(var float: x, var float: y) :: native;

/** Makes `y` equal Euler's number e raised to the power `x`. */
predicate float_exp(var float: x, var float: y) :: native;

/** Makes `y` the natural logarithm of `x`. */
predicate float_ln(var float: x, var float: y) :: native;

/** Makes `y` the base-10 logarithm of `x`. */
predicate float_log10(var float: x, var float: y) :: native;

/** Makes `y` the base-2 logarithm of `x`. */
predicate float_log2(var float: x, var float: y) :: native;

/** Makes `y` the square root of `x`. */
predicate float_sqrt(var float: x, var float: y) :: native;

/** Makes `z` equal `x` raised to the power `y`. */
predicate float_pow(var float: x, var float: y, var float: z) :: native;

/** Makes `y` the sine of the angle `x`, given in radians. */
predicate float_sin(var float: x, var float: y) :: native;

/** Makes `y` the hyperbolic sine of `x`. */
predicate float_sinh(var float: x, var float: y) :: native;

/** Makes `y` the tangent of the angle `x`, given in radians. */
predicate float_tan(var float: x, var float: y) :: native;

/** Makes `y` the hyperbolic tangent of `x`. */
predicate float_tanh(var float: x, var float: y) :: native;

/** Requires that `x = y`. */
predicate float_eq(var float: x, var float: y) :: native;

/** Makes `b` true exactly when `x = y`. */
predicate float_eq_reif(var float: x, var float: y, var bool: b) :: native;

/** Requires that `x <= y`. */
predicate float_le(var float: x, var float: y) :: native;

/** Makes `b` true exactly when `x <= y`. */
predicate float_le_reif(var float: x, var float: y, var bool: b) :: native;

/** Requires that `x < y`. */
predicate float_lt(var float: x, var float: y) :: native;

/** Makes `b` true exactly when `x < y`. */
predicate float_lt_reif(var float: x, var float: y, var bool: b) :: native;

/** Requires that `x != y`. */
predicate float_ne(var float: x, var float: y) :: native;

/** Makes `b` true exactly when `x != y`. */
predicate float_ne_reif(var float: x, var float: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` equals `y`. */
predicate float_lin_eq(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` equals `y`. */
predicate float_lin_eq_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` is at most `y`. */
predicate float_lin_le(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` is at most `y`. */
predicate float_lin_le_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` is less than `y`. */
predicate float_lin_lt(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` is less than `y`. */
predicate float_lin_lt_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

/** Requires that the sum of all `as[i] * xs[i]` differs from `y`. */
predicate float_lin_ne(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

/** Makes `b` true exactly when the sum of all `as[i] * xs[i]` differs from `y`. */
predicate float_lin_ne_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

/** Makes `z` the greater of `x` and `y`. */
predicate float_max(var float: x, var float: y, var float: z) :: native;

/** Makes `z` the lesser of `x` and `y`. */
predicate float_min(var float: x, var float: y, var float: z) :: native;

/** Makes `z` equal `x + y`. */
predicate float_plus(var float: x, var float: y, var float: z) :: native;

/** Makes `z` equal `x / y`. */
predicate float_div(var float: x, var float: y, var float: z) :: native;

/** Makes `z` equal `x * y`. */
predicate float_times(var float: x, var float: y, var float: z) :: native;

/** Makes the float `y` the same number as the integer `x`. */
predicate int2float(var int: x, var float: y) :: native;

/** Makes `b` true exactly when all of `xs` are. */
predicate array_bool_and(array [int] of var bool: xs, var bool: b) :: native;

/** Requires an odd number of `xs` to be true. */
predicate array_bool_xor(array [int] of var bool: xs) :: native;

/** Makes `y` equal `xs[idx]`, for a fixed array indexed from 1. */
predicate array_bool_element(var int: idx, array [int] of bool: xs, var bool: y) :: native;

/** Makes `y` equal `xs[idx]`, for a fixed array indexed from 1. */
predicate array_int_element(var int: idx, array [int] of int: xs, var int: y) :: native;

/** Makes `y` equal `xs[idx]`, for a fixed array indexed from 1. */
predicate array_float_element(var int: idx, array [int] of float: xs, var float: y) :: native;

/** Makes `y` equal `xs[idx]`, for a fixed array indexed from 1. */
predicate array_set_element(var int: idx, array [int] of set of int: xs, var set of int: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array of variables indexed from 1. */
predicate array_var_bool_element(var int: idx, array [int] of var bool: xs, var bool: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array of variables indexed from 1. */
predicate array_var_int_element(var int: idx, array [int] of var int: xs, var int: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array of variables indexed from 1. */
predicate array_var_float_element(var int: idx, array [int] of var float: xs, var float: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array of variables indexed from 1. */
predicate array_var_set_element(var int: idx, array [int] of var set of int: xs, var set of int: y) :: native;

/** Makes `b` true exactly when `xs` has a true element or `ys` has a false one. */
predicate bool_clause_reif(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b) :: native;

/** Makes `m` the greatest element of `xs`. */
predicate array_int_maximum(var int: m, array [int] of var int: xs) :: native;

/** Makes `m` the greatest element of `xs`. */
predicate array_float_maximum(var float: m, array [int] of var float: xs) :: native;

/** Makes `m` the least element of `xs`. */
predicate array_int_minimum(var int: m, array [int] of var int: xs) :: native;

/** Makes `m` the least element of `xs`. */
predicate array_float_minimum(var float: m, array [int] of var float: xs) :: native;

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_bool_element_nonshifted(var int: idx, array [int] of var bool: xs, var bool: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_int_element_nonshifted(var int: idx, array [int] of var int: xs, var int: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_float_element_nonshifted(var int: idx, array [int] of var float: xs, var float: y) :: native;

/** Makes `y` equal `xs[idx]`, for an array whose indices may start anywhere. */
predicate array_var_set_element_nonshifted(var int: idx, array [int] of var set of int: xs, var set of int: y) :: native;

/** Keeps `x` between `l` and `u`, both included. */
predicate float_in(var float: x, float: l, float: u) :: native;

/** Keeps `x` within one of the intervals that `as` lists as successive low and high ends. */
predicate float_dom(var float: x, array [int] of float: as) :: native;

/** The least member of the set `s`. */
function var $$E: min(var set of $$E: s) :: native;

/** The greatest member of the set `s`. */
function var $$E: max(var set of $$E: s) :: native;

/** Makes `z` equal `x` raised to the fixed power `y`. */
predicate int_pow_fixed(var int: x, int: y, var int: z) :: native;

/** Makes `x` a member of the float set `s`. */
predicate float_set_in(var float: x, set of float: s) :: native;

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_int_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var int: xs, var int: y) :: native;

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_bool_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var bool: xs, var bool: y) :: native;

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_float_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var float: xs, var float: y) :: native;

/** Makes `y` equal `xs[idx1, idx2]`, for a matrix whose indices may start anywhere. */
predicate array_var_set_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var set of int: xs, var set of int: y) :: native;

/** Makes `y` equal `x` rounded up. */
predicate float_ceil(var float: x, var int: y) :: native;

/** Makes `y` equal `x` rounded down. */
predicate float_floor(var float: x, var int: y) :: native;

/** Makes `y` the integer closest to `x`. */
predicate float_round(var float: x, var int: y) :: native;

/** Deprecated, use `bool_clause` or `bool_clause_reif`: makes `b` true exactly when any of `xs` is. */
predicate array_bool_or(array [int] of var bool: xs, var bool: b) :: native;
