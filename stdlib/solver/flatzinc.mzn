%% flatzinc_builtins.mzn
include "stdlib/stdlib_ann.mzn";

predicate int_abs(var int: x, var int: y) :: native;

predicate int_eq(var int: x, var int: y) :: native;

predicate int_eq_reif(var int: x, var int: y, var bool: b) :: native;

predicate int_le(var int: x, var int: y) :: native;

predicate int_le_reif(var int: x, var int: y, var bool: b) :: native;

predicate int_lin_eq(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

predicate int_lin_eq_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

predicate int_lin_ne(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

predicate int_lin_ne_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

predicate int_lin_le(array [int] of int: as, array [int] of var int: xs, int: y) :: native;

predicate int_lin_le_reif(array [int] of int: as, array [int] of var int: xs, int: y, var bool: b) :: native;

predicate int_ne(var int: x, var int: y) :: native;

predicate int_ne_reif(var int: x, var int: y, var bool: b) :: native;

predicate int_plus(var int: x, var int: y, var int: z) :: native;

predicate int_div(var int: x, var int: y, var int: z) :: native;

predicate int_lt(var int: x, var int: y) :: native;

predicate int_lt_reif(var int: x, var int: y, var bool: b) :: native;

predicate int_max(var int: x, var int: y, var int: z) :: native;

predicate int_min(var int: x, var int: y, var int: z) :: native;

predicate int_mod(var int: x, var int: y, var int: z) :: native;

predicate int_times(var int: x, var int: y, var int: z) :: native;

predicate int_pow(var int: x, var int: y, var int: z) :: native;

predicate set_in(var int: x, set of int: s) :: native;
predicate set_in(var int: x, var set of int: s) :: native;

predicate bool2int(var bool: x, var int: y) :: native;

predicate bool_and(var bool: x, var bool: y, var bool: b) :: native;

predicate bool_clause(array [int] of var bool: xs, array [int] of var bool: ys) :: native;

predicate bool_eq(var bool: x, var bool: y) :: native;

predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) :: native;

predicate bool_le(var bool: x, var bool: y) :: native;

predicate bool_le_reif(var bool: x, var bool: y, var bool: b) :: native;

predicate bool_lin_eq(array [int] of int: as, array [int] of var bool: xs, var int: y) :: native;

predicate bool_lin_le(array [int] of int: as, array [int] of var bool: xs, int: y) :: native;

predicate bool_lt(var bool: x, var bool: y) :: native;

predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) :: native;

predicate bool_not(var bool: x, var bool: y) :: native;

predicate bool_or(var bool: x, var bool: y, var bool: b) :: native;

predicate bool_xor(var bool: x, var bool: y, var bool: b) :: native;

predicate set_card(var set of int: s, var int: x) :: native;

predicate set_in_reif(var int: x, set of int: s, var bool: b) :: native;
predicate set_in_reif(var int: x, var set of int: s, var bool: b) :: native;

predicate set_subset(var set of int: s, var set of int: t) :: native;

predicate set_superset(var set of int: s, var set of int: t) :: native;

predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_le(var set of int: s, var set of int: t) :: native;

predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_lt(var set of int: s, var set of int: t) :: native;

predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_eq(var set of int: s, var set of int: t) :: native;

predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_ne(var set of int: s, var set of int: t) :: native;

predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b) :: native;

predicate set_intersect(var set of int: s, var set of int: t, var set of int: r) :: native;

predicate set_union(var set of int: s, var set of int: t, var set of int: r) :: native;

predicate set_diff(var set of int: s, var set of int: t, var set of int: r) :: native;

predicate set_symdiff(var set of int: s, var set of int: t, var set of int: r) :: native;

predicate float_abs(var float: x, var float: y) :: native;

predicate float_acos(var float: x, var float: y) :: native;

predicate float_acosh(var float: x, var float: y) :: native;

predicate float_asin(var float: x, var float: y) :: native;

predicate float_asinh(var float: x, var float: y) :: native;

predicate float_atan(var float: x, var float: y) :: native;

predicate float_atanh(var float: x, var float: y) :: native;

predicate float_cos(var float: x, var float: y) :: native;

predicate float_cosh(var float: x, var float: y) :: native;

predicate float_exp(var float: x, var float: y) :: native;

predicate float_ln(var float: x, var float: y) :: native;

predicate float_log10(var float: x, var float: y) :: native;

predicate float_log2(var float: x, var float: y) :: native;

predicate float_sqrt(var float: x, var float: y) :: native;

predicate float_pow(var float: x, var float: y, var float: z) :: native;

predicate float_sin(var float: x, var float: y) :: native;

predicate float_sinh(var float: x, var float: y) :: native;

predicate float_tan(var float: x, var float: y) :: native;

predicate float_tanh(var float: x, var float: y) :: native;

predicate float_eq(var float: x, var float: y) :: native;

predicate float_eq_reif(var float: x, var float: y, var bool: b) :: native;

predicate float_le(var float: x, var float: y) :: native;

predicate float_le_reif(var float: x, var float: y, var bool: b) :: native;

predicate float_lt(var float: x, var float: y) :: native;

predicate float_lt_reif(var float: x, var float: y, var bool: b) :: native;

predicate float_ne(var float: x, var float: y) :: native;

predicate float_ne_reif(var float: x, var float: y, var bool: b) :: native;

predicate float_lin_eq(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

predicate float_lin_eq_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

predicate float_lin_le(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

predicate float_lin_le_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

predicate float_lin_lt(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

predicate float_lin_lt_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

predicate float_lin_ne(array [int] of float: as, array [int] of var float: xs, float: y) :: native;

predicate float_lin_ne_reif(array [int] of float: as, array [int] of var float: xs, float: y, var bool: b) :: native;

predicate float_max(var float: x, var float: y, var float: z) :: native;

predicate float_min(var float: x, var float: y, var float: z) :: native;

predicate float_plus(var float: x, var float: y, var float: z) :: native;

predicate float_div(var float: x, var float: y, var float: z) :: native;

predicate float_times(var float: x, var float: y, var float: z) :: native;

predicate int2float(var int: x, var float: y) :: native;

predicate array_bool_and(array [int] of var bool: xs, var bool: b) :: native;

predicate array_bool_xor(array [int] of var bool: xs) :: native;

predicate array_bool_element(var int: idx, array [int] of bool: xs, var bool: y) :: native;

predicate array_int_element(var int: idx, array [int] of int: xs, var int: y) :: native;

predicate array_float_element(var int: idx, array [int] of float: xs, var float: y) :: native;

predicate array_set_element(var int: idx, array [int] of set of int: xs, var set of int: y) :: native;

predicate array_var_bool_element(var int: idx, array [int] of var bool: xs, var bool: y) :: native;

predicate array_var_int_element(var int: idx, array [int] of var int: xs, var int: y) :: native;

predicate array_var_float_element(var int: idx, array [int] of var float: xs, var float: y) :: native;

predicate array_var_set_element(var int: idx, array [int] of var set of int: xs, var set of int: y) :: native;

predicate bool_clause_reif(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b) :: native;

predicate array_int_maximum(var int: m, array [int] of var int: xs) :: native;

predicate array_float_maximum(var float: m, array [int] of var float: xs) :: native;

predicate array_int_minimum(var int: m, array [int] of var int: xs) :: native;

predicate array_float_minimum(var float: m, array [int] of var float: xs) :: native;

predicate array_var_bool_element_nonshifted(var int: idx, array [int] of var bool: xs, var bool: y) :: native;

predicate array_var_int_element_nonshifted(var int: idx, array [int] of var int: xs, var int: y) :: native;

predicate array_var_float_element_nonshifted(var int: idx, array [int] of var float: xs, var float: y) :: native;

predicate array_var_set_element_nonshifted(var int: idx, array [int] of var set of int: xs, var set of int: y) :: native;

predicate float_in(var float: x, float: l, float: u) :: native;

predicate float_dom(var float: x, array [int] of float: as) :: native;

function var $$E: min(var set of $$E: s) :: native;

function var $$E: max(var set of $$E: s) :: native;

predicate int_pow_fixed(var int: x, int: y, var int: z) :: native;

predicate float_set_in(var float: x, set of float: s) :: native;

predicate array_var_int_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var int: xs, var int: y) :: native;

predicate array_var_bool_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var bool: xs, var bool: y) :: native;

predicate array_var_float_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var float: xs, var float: y) :: native;

predicate array_var_set_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var set of int: xs, var set of int: y) :: native;

predicate float_ceil(var float: x, var int: y) :: native;

predicate float_floor(var float: x, var int: y) :: native;

predicate float_round(var float: x, var int: y) :: native;

predicate array_bool_or(array [int] of var bool: xs, var bool: b) :: native;
