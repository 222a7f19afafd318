% Global constraints on how often values occur.

%% among.mzn
include "among_fn.mzn";
include "fzn_among.mzn";
include "fzn_among_reif.mzn";

predicate fzn_among(var int: n, array [int] of var int: xs, set of int: values) :: native;

/** Exactly `n` elements of `xs` take a value from `values`. */
predicate among(var int: n, array [$X] of var $$E: xs, set of $$E: values);

%% among_fn.mzn
include "fzn_among.mzn";

/** How many elements of `xs` take a value from `values`. */
function var int: among(array [$X] of var $$E: xs, set of $$E: values);
function int: among(array [$X] of $$E: xs, set of $$E: values);
define function int: among(array [$X] of $$E: xs, set of $$E: values) =
  count(x in xs)(x in values);

%% at_most1.mzn
include "fzn_at_most1.mzn";
include "fzn_at_most1_reif.mzn";

predicate fzn_at_most1(array [int] of var set of int: xs) :: native;

/** Any two of the sets `xs` have no more than one member in common. */
predicate at_most1(array [$X] of var set of $$E: xs);

/** Another name for `at_most1`: any two of the sets `xs` share no more than one member. */
predicate atmost1(array [$X] of var set of $$E: xs);

%% count.mzn
include "count_eq.mzn";

/** Exactly `n` elements of `xs` equal `value`. */
predicate count(array [$X] of var opt $$E: xs, var $$E: value, var int: n);

%% count_eq.mzn
include "fzn_count_eq.mzn";
include "fzn_count_eq_reif.mzn";
include "fzn_count_eq_bool.mzn";
include "fzn_count_eq_bool_reif.mzn";
include "fzn_count_eq_float.mzn";
include "fzn_count_eq_float_reif.mzn";
include "fzn_count_eq_set.mzn";
include "fzn_count_eq_set_reif.mzn";
include "fzn_count_eq_par.mzn";
include "fzn_count_eq_par_reif.mzn";
include "fzn_count_eq_bool_par.mzn";
include "fzn_count_eq_bool_par_reif.mzn";
include "fzn_count_eq_float_par.mzn";
include "fzn_count_eq_float_par_reif.mzn";
include "fzn_count_eq_set_par.mzn";
include "fzn_count_eq_set_par_reif.mzn";

predicate fzn_count_eq(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_eq_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_eq_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_eq_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_eq_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_eq_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_eq_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_eq_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** Exactly `n` elements of `xs` equal `value`. */
predicate count_eq(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_eq(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_eq(array [$X] of var float: xs, var float: value, var int: n);
predicate count_eq(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_eq(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_eq(array [$X] of var opt bool: xs, var bool: value, var int: n);
predicate count_eq(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_eq(array [$X] of var bool: xs, bool: value, int: n);
predicate count_eq(array [$X] of var float: xs, float: value, int: n);
predicate count_eq(array [$X] of var set of $$E: xs, set of $$E: value, int: n);
test count_eq(array [$X] of $$E: xs, $$E: value, int: n);
/** How many elements of `xs` equal `value`. */
function var int: count_eq(array [$X] of var opt $$E: xs, var $$E: value);
function int: count_eq(array [$X] of opt $$E: xs, $$E: value);
define function int: count_eq(array [$X] of opt $$E: xs, $$E: value) =
  count(x in xs)(x = value);
define test count_eq(array [$X] of $$E: xs, $$E: value, int: n) =
  count(x in xs)(x = value) = n;

%% count_fn.mzn
include "count_eq.mzn";

/** How many elements of `xs` equal `value`. */
function var int: count(array [$X] of var opt $$E: xs, var $$E: value);
function int: count(array [$X] of opt $$E: xs, $$E: value);
define function int: count(array [$X] of opt $$E: xs, $$E: value) =
  count(x in xs)(x = value);

%% count_geq.mzn
include "fzn_count_geq.mzn";
include "fzn_count_geq_reif.mzn";
include "fzn_count_geq_bool.mzn";
include "fzn_count_geq_bool_reif.mzn";
include "fzn_count_geq_float.mzn";
include "fzn_count_geq_float_reif.mzn";
include "fzn_count_geq_set.mzn";
include "fzn_count_geq_set_reif.mzn";
include "fzn_count_geq_par.mzn";
include "fzn_count_geq_par_reif.mzn";
include "fzn_count_geq_bool_par.mzn";
include "fzn_count_geq_bool_par_reif.mzn";
include "fzn_count_geq_float_par.mzn";
include "fzn_count_geq_float_par_reif.mzn";
include "fzn_count_geq_set_par.mzn";
include "fzn_count_geq_set_par_reif.mzn";

predicate fzn_count_geq(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_geq_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_geq_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_geq_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_geq_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_geq_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_geq_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_geq_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** At most `n` elements of `xs` equal `value`; read it as `n >= count`. */
predicate count_geq(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_geq(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_geq(array [$X] of var float: xs, var float: value, var int: n);
predicate count_geq(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_geq(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_geq(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_geq(array [$X] of var bool: xs, bool: value, int: n);
predicate count_geq(array [$X] of var float: xs, float: value, int: n);
predicate count_geq(array [$X] of var set of $$E: xs, set of $$E: value, int: n);

%% count_gt.mzn
include "fzn_count_gt.mzn";
include "fzn_count_gt_reif.mzn";
include "fzn_count_gt_bool.mzn";
include "fzn_count_gt_bool_reif.mzn";
include "fzn_count_gt_float.mzn";
include "fzn_count_gt_float_reif.mzn";
include "fzn_count_gt_set.mzn";
include "fzn_count_gt_set_reif.mzn";
include "fzn_count_gt_par.mzn";
include "fzn_count_gt_par_reif.mzn";
include "fzn_count_gt_bool_par.mzn";
include "fzn_count_gt_bool_par_reif.mzn";
include "fzn_count_gt_float_par.mzn";
include "fzn_count_gt_float_par_reif.mzn";
include "fzn_count_gt_set_par.mzn";
include "fzn_count_gt_set_par_reif.mzn";

predicate fzn_count_gt(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_gt_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_gt_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_gt_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_gt_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_gt_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_gt_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_gt_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** Fewer than `n` elements of `xs` equal `value`; read it as `n > count`. */
predicate count_gt(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_gt(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_gt(array [$X] of var float: xs, var float: value, var int: n);
predicate count_gt(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_gt(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_gt(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_gt(array [$X] of var bool: xs, bool: value, int: n);
predicate count_gt(array [$X] of var float: xs, float: value, int: n);
predicate count_gt(array [$X] of var set of $$E: xs, set of $$E: value, int: n);

%% count_leq.mzn
include "fzn_count_leq.mzn";
include "fzn_count_leq_reif.mzn";
include "fzn_count_leq_bool.mzn";
include "fzn_count_leq_bool_reif.mzn";
include "fzn_count_leq_float.mzn";
include "fzn_count_leq_float_reif.mzn";
include "fzn_count_leq_set.mzn";
include "fzn_count_leq_set_reif.mzn";
include "fzn_count_leq_par.mzn";
include "fzn_count_leq_par_reif.mzn";
include "fzn_count_leq_bool_par.mzn";
include "fzn_count_leq_bool_par_reif.mzn";
include "fzn_count_leq_float_par.mzn";
include "fzn_count_leq_float_par_reif.mzn";
include "fzn_count_leq_set_par.mzn";
include "fzn_count_leq_set_par_reif.mzn";

predicate fzn_count_leq(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_leq_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_leq_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_leq_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_leq_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_leq_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_leq_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_leq_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** At least `n` elements of `xs` equal `value`; read it as `n <= count`. */
predicate count_leq(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_leq(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_leq(array [$X] of var float: xs, var float: value, var int: n);
predicate count_leq(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_leq(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_leq(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_leq(array [$X] of var bool: xs, bool: value, int: n);
predicate count_leq(array [$X] of var float: xs, float: value, int: n);
predicate count_leq(array [$X] of var set of $$E: xs, set of $$E: value, int: n);

%% count_lt.mzn
include "fzn_count_lt.mzn";
include "fzn_count_lt_reif.mzn";
include "fzn_count_lt_par.mzn";
include "fzn_count_lt_par_reif.mzn";
include "fzn_count_lt_bool.mzn";
include "fzn_count_lt_bool_reif.mzn";
include "fzn_count_lt_float.mzn";
include "fzn_count_lt_float_reif.mzn";
include "fzn_count_lt_set.mzn";
include "fzn_count_lt_set_reif.mzn";
include "fzn_count_lt_bool_par.mzn";
include "fzn_count_lt_bool_par_reif.mzn";
include "fzn_count_lt_float_par.mzn";
include "fzn_count_lt_float_par_reif.mzn";
include "fzn_count_lt_set_par.mzn";
include "fzn_count_lt_set_par_reif.mzn";

predicate fzn_count_lt(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_lt_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_lt_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_lt_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_lt_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_lt_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_lt_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_lt_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** More than `n` elements of `xs` equal `value`; read it as `n < count`. */
predicate count_lt(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_lt(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_lt(array [$X] of var float: xs, var float: value, var int: n);
predicate count_lt(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_lt(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_lt(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_lt(array [$X] of var bool: xs, bool: value, int: n);
predicate count_lt(array [$X] of var float: xs, float: value, int: n);
predicate count_lt(array [$X] of var set of $$E: xs, set of $$E: value, int: n);

%% count_neq.mzn
include "fzn_count_neq.mzn";
include "fzn_count_neq_reif.mzn";
include "fzn_count_neq_bool.mzn";
include "fzn_count_neq_bool_reif.mzn";
include "fzn_count_neq_float.mzn";
include "fzn_count_neq_float_reif.mzn";
include "fzn_count_neq_set.mzn";
include "fzn_count_neq_set_reif.mzn";
include "fzn_count_neq_par.mzn";
include "fzn_count_neq_par_reif.mzn";
include "fzn_count_neq_bool_par.mzn";
include "fzn_count_neq_bool_par_reif.mzn";
include "fzn_count_neq_float_par.mzn";
include "fzn_count_neq_float_par_reif.mzn";
include "fzn_count_neq_set_par.mzn";
include "fzn_count_neq_set_par_reif.mzn";

predicate fzn_count_neq(array [int] of var int: xs, var int: value, var int: n) :: native;

predicate fzn_count_neq_bool(array [int] of var bool: xs, var bool: value, var int: n) :: native;

predicate fzn_count_neq_bool_par(array [int] of var bool: xs, bool: value, int: n) :: native;

predicate fzn_count_neq_float(array [int] of var float: xs, var float: value, var int: n) :: native;

predicate fzn_count_neq_float_par(array [int] of var float: xs, float: value, int: n) :: native;

predicate fzn_count_neq_par(array [int] of var int: xs, int: value, int: n) :: native;

predicate fzn_count_neq_set(array [int] of var set of int: xs, var set of int: value, var int: n) :: native;

predicate fzn_count_neq_set_par(array [int] of var set of int: xs, set of int: value, int: n) :: native;

/** The number of elements of `xs` that equal `value` is anything but `n`. */
predicate count_neq(array [$X] of var $$E: xs, var $$E: value, var int: n);
predicate count_neq(array [$X] of var bool: xs, var bool: value, var int: n);
predicate count_neq(array [$X] of var float: xs, var float: value, var int: n);
predicate count_neq(array [$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_neq(array [$X] of var opt $$E: xs, var $$E: value, var int: n);
predicate count_neq(array [$X] of var $$E: xs, $$E: value, int: n);
predicate count_neq(array [$X] of var bool: xs, bool: value, int: n);
predicate count_neq(array [$X] of var float: xs, float: value, int: n);
predicate count_neq(array [$X] of var set of $$E: xs, set of $$E: value, int: n);

%% distribute.mzn
include "fzn_distribute.mzn";
include "fzn_distribute_reif.mzn";

predicate fzn_distribute(array [int] of var int: count, array [int] of var int: cover, array [int] of var int: xs) :: native;

/** Each value `cover[i]`, itself a variable, is used `count[i]` times in `xs`. */
predicate distribute(array [$X] of var int: count, array [$X] of var $$E: cover, array [$Y] of var $$E: xs);
define predicate distribute(array [$$X] of var int: count, array [$$X] of var $$E: cover, array [$Y] of var $$E: xs) =
  assert(index_set(count) = index_set(cover), "`count` has the index set \(index_set(count)), but `cover` has \(index_set(cover))");
define predicate distribute(array [$X] of var int: count, array [$X] of var $$E: cover, array [$Y] of var $$E: xs) =
  assert(index_sets_agree(count, cover), "`count` must have the same index sets as `cover`");

%% distribute_fn.mzn
include "distribute.mzn";

/** How many times each of the variable values in `cover` is used in `xs`. */
function array [$X] of var int: distribute(array [$X] of var $$E: cover, array [$Y] of var $$E: xs);
define function array [$$X] of var int: distribute(array [$$X] of var $$E: cover, array [$Y] of var $$E: xs) =
  array1d(index_set(cover), [0 | value in cover]);

%% global_cardinality.mzn
include "fzn_global_cardinality.mzn";
include "fzn_global_cardinality_reif.mzn";
include "fzn_global_cardinality_opt.mzn";
include "fzn_global_cardinality_set.mzn";
include "fzn_global_cardinality_low_up.mzn";
include "fzn_global_cardinality_low_up_reif.mzn";
include "fzn_global_cardinality_low_up_opt.mzn";
include "fzn_global_cardinality_low_up_set.mzn";

predicate fzn_global_cardinality(array [int] of var int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

predicate fzn_global_cardinality_low_up(array [int] of var int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

predicate fzn_global_cardinality_low_up_opt(array [int] of var opt int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

predicate fzn_global_cardinality_low_up_set(array [int] of var set of int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

predicate fzn_global_cardinality_opt(array [int] of var opt int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

predicate fzn_global_cardinality_set(array [int] of var set of int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

/** Each value `cover[i]` is used exactly `count[i]` times in `xs`. */
predicate global_cardinality(array [$X] of var $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
predicate global_cardinality(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
/** Each value `cover[i]` is used between `lower_bound[i]` and `upper_bound[i]` times in `xs`. */
predicate global_cardinality(array [$X] of var $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
predicate global_cardinality(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
/** Each value `cover[i]` belongs to exactly `count[i]` of the sets `xs`. */
predicate global_cardinality(array [$X] of var set of $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
/** Each value `cover[i]` belongs to between `lower_bound[i]` and `upper_bound[i]` of the sets `xs`. */
predicate global_cardinality(array [$X] of var set of $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
define predicate global_cardinality(array [$X] of any $T: xs, array [$$Y] of $$E: cover, array [$$Y] of var int: count) =
  assert(index_set(count) = index_set(cover), "`count` has the index set \(index_set(count)), but `cover` has \(index_set(cover))");
define predicate global_cardinality(array [$X] of any $T: xs, array [$Y] of $$E: cover, array [$Y] of var int: count) =
  assert(index_sets_agree(count, cover), "`count` must have the same index sets as `cover`");
define predicate global_cardinality(array [$X] of any $T: xs, array [$$Y] of $$E: cover, array [$$Y] of int: lower_bound, array [$$Y] of int: upper_bound) =
  assert(index_set(lower_bound) = index_set(cover), "`lower_bound` has the index set \(index_set(lower_bound)), but `cover` has \(index_set(cover))")
  /\ assert(index_set(upper_bound) = index_set(cover), "`upper_bound` has the index set \(index_set(upper_bound)), but `cover` has \(index_set(cover))")
  /\ forall(i in index_set(cover))(
    assert(length(xs) > 0 \/ 0 in lower_bound[i]..upper_bound[i], "`xs` is empty, but the bounds for \(cover[i]) are \(lower_bound[i]) and \(upper_bound[i]), which rule out a count of 0"));
define predicate global_cardinality(array [$X] of any $T: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound) =
  assert(index_sets_agree(lower_bound, cover), "`lower_bound` must have the same index sets as `cover`")
  /\ assert(index_sets_agree(upper_bound, cover), "`upper_bound` must have the same index sets as `cover`");

%% global_cardinality_closed.mzn
include "fzn_global_cardinality_closed.mzn";
include "fzn_global_cardinality_closed_reif.mzn";
include "fzn_global_cardinality_closed_opt.mzn";
include "fzn_global_cardinality_closed_set.mzn";
include "fzn_global_cardinality_low_up_closed.mzn";
include "fzn_global_cardinality_low_up_closed_reif.mzn";
include "fzn_global_cardinality_low_up_closed_opt.mzn";
include "fzn_global_cardinality_low_up_closed_set.mzn";

predicate fzn_global_cardinality_closed(array [int] of var int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

predicate fzn_global_cardinality_closed_opt(array [int] of var opt int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

predicate fzn_global_cardinality_closed_set(array [int] of var set of int: xs, array [int] of int: cover, array [int] of var int: count) :: native;

predicate fzn_global_cardinality_low_up_closed(array [int] of var int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

predicate fzn_global_cardinality_low_up_closed_opt(array [int] of var opt int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

predicate fzn_global_cardinality_low_up_closed_set(array [int] of var set of int: xs, array [int] of int: cover, array [int] of int: lower_bound, array [int] of int: upper_bound) :: native;

/** Only values from `cover` are used in `xs`, each `cover[i]` exactly `count[i]` times. */
predicate global_cardinality_closed(array [$X] of var $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
predicate global_cardinality_closed(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
/** Only values from `cover` are used in `xs`, each between its `lower_bound` and `upper_bound` times. */
predicate global_cardinality_closed(array [$X] of var $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
predicate global_cardinality_closed(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
/** The sets `xs` hold only values from `cover`, and exactly `count[i]` of them hold `cover[i]`. */
predicate global_cardinality_closed(array [$X] of var set of $$E: xs, array [$Y] of $$E: cover, array [$Y] of var int: count);
/** The sets `xs` hold only values from `cover`, each between its `lower_bound` and `upper_bound` times. */
predicate global_cardinality_closed(array [$X] of var set of $$E: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
define predicate global_cardinality_closed(array [$X] of any $T: xs, array [$$Y] of $$E: cover, array [$$Y] of var int: count) =
  assert(index_set(count) = index_set(cover), "`count` has the index set \(index_set(count)), but `cover` has \(index_set(cover))");
define predicate global_cardinality_closed(array [$X] of any $T: xs, array [$Y] of $$E: cover, array [$Y] of var int: count) =
  assert(index_sets_agree(count, cover), "`count` must have the same index sets as `cover`");
define predicate global_cardinality_closed(array [$X] of any $T: xs, array [$$Y] of $$E: cover, array [$$Y] of int: lower_bound, array [$$Y] of int: upper_bound) =
  assert(index_set(lower_bound) = index_set(cover), "`lower_bound` has the index set \(index_set(lower_bound)), but `cover` has \(index_set(cover))")
  /\ assert(index_set(upper_bound) = index_set(cover), "`upper_bound` has the index set \(index_set(upper_bound)), but `cover` has \(index_set(cover))")
  /\ forall(i in index_set(cover))(
    assert(length(xs) > 0 \/ 0 in lower_bound[i]..upper_bound[i], "`xs` is empty, but the bounds for \(cover[i]) are \(lower_bound[i]) and \(upper_bound[i]), which rule out a count of 0"));
define predicate global_cardinality_closed(array [$X] of any $T: xs, array [$Y] of $$E: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound) =
  assert(index_sets_agree(lower_bound, cover), "`lower_bound` must have the same index sets as `cover`")
  /\ assert(index_sets_agree(upper_bound, cover), "`upper_bound` must have the same index sets as `cover`");

%% global_cardinality_closed_fn.mzn
include "global_cardinality_closed.mzn";

/** How many times each value of `cover` is used in `xs`, which may use no other values. */
function array [$Y] of var int: global_cardinality_closed(array [$X] of var $$E: xs, array [$Y] of $$E: cover);
function array [$Y] of var int: global_cardinality_closed(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover);
define function array [$$Y] of var int: global_cardinality_closed(array [$X] of var opt $$E: xs, array [$$Y] of $$E: cover) =
  array1d(index_set(cover), [0 | value in cover]);

%% global_cardinality_fn.mzn
include "global_cardinality.mzn";

/** How many times each value of `cover` is used in `xs`. */
function array [$Y] of var int: global_cardinality(array [$X] of var $$E: xs, array [$Y] of $$E: cover);
function array [$Y] of var int: global_cardinality(array [$X] of var opt $$E: xs, array [$Y] of $$E: cover);
define function array [$$Y] of var int: global_cardinality(array [$X] of var opt $$E: xs, array [$$Y] of $$E: cover) =
  array1d(index_set(cover), [0 | value in cover]);

%% sliding_among.mzn
include "fzn_sliding_among_int.mzn";
include "fzn_sliding_among_bool.mzn";

predicate fzn_sliding_among_int(int: low, int: up, int: window_size, array [int] of var int: xs, set of int: values) :: native;

predicate fzn_sliding_among_bool(int: low, int: up, int: window_size, array [int] of var bool: xs, bool: value) :: native;

/** In any `window_size` neighbouring elements of `xs`, between `low` and `up` are in `values`. */
predicate sliding_among(int: low, int: up, int: window_size, array [$X] of var $$E: xs, set of $$E: values);
/** In any `window_size` neighbouring elements of `xs`, between `low` and `up` equal `value`. */
predicate sliding_among(int: low, int: up, int: window_size, array [$X] of var bool: xs, bool: value);
