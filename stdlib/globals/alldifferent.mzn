% Global constraints on whether values are distinct or equal.

%% all_different.mzn
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_all_different_int_reif.mzn";
include "fzn_all_different_set.mzn";
include "fzn_all_different_set_reif.mzn";
include "fzn_alldifferent_except.mzn";
include "fzn_alldifferent_except_reif.mzn";
include "analyse_all_different.mzn";

predicate fzn_all_different_int(array [int] of var int: xs) :: native;

predicate fzn_all_different_int_opt(array [int] of var opt int: xs) :: native;

predicate fzn_all_different_set(array [int] of var set of int: xs) :: native;

predicate fzn_alldifferent_except(array [int] of var int: xs, set of int: except) :: native;

/** No two elements of `xs` share a value, other than values in `except`. */
predicate all_different(array [$X] of var $$E: xs, set of $$E: except = {});
/** No two sets in `xs` are equal. */
predicate all_different(array [$X] of var set of $$E: xs);
/** No two elements of `xs` share a value, though any number may be absent. */
predicate all_different(array [$X] of var opt $$E: xs);

/** Another name for `all_different`: no value is used twice in `xs`. */
predicate alldifferent(array [$X] of var $$E: xs, set of $$E: except = {});
predicate alldifferent(array [$X] of var set of $$E: xs);
predicate alldifferent(array [$X] of var opt $$E: xs);

%% all_different_except.mzn
include "all_different.mzn";

/** Deprecated, use `all_different(xs, except)`: only values in `except` may repeat in `xs`. */
predicate all_different_except(array [$X] of var $$E: xs, set of $$E: except);

/** Alias of the deprecated `all_different_except`; use `all_different(xs, except)`. */
predicate alldifferent_except(array [$X] of var $$E: xs, set of $$E: except);

%% all_different_except_0.mzn
include "all_different.mzn";

/** Deprecated, use `all_different(xs, {0})`: only 0 may repeat in `xs`. */
predicate all_different_except_0(array [$X] of var int: xs);

/** Alias of the deprecated `all_different_except_0`; use `all_different(xs, {0})`. */
predicate alldifferent_except_0(array [$X] of var int: xs);

%% all_disjoint.mzn
include "fzn_all_disjoint.mzn";
include "fzn_all_disjoint_reif.mzn";

predicate fzn_all_disjoint(array [int] of var set of int: xs) :: native;

/** No value belongs to more than one of the sets `xs`. */
predicate all_disjoint(array [$X] of var set of $$E: xs);

%% all_equal.mzn
include "fzn_all_equal_int.mzn";
include "fzn_all_equal_int_reif.mzn";
include "fzn_all_equal_set.mzn";
include "fzn_all_equal_set_reif.mzn";

predicate fzn_all_equal_int(array [int] of var int: xs) :: native;

predicate fzn_all_equal_set(array [int] of var set of int: xs) :: native;

/** Every element of `xs` has the same value. */
predicate all_equal(array [$X] of var $$E: xs);
predicate all_equal(array [$X] of var set of $$E: xs);

%% nvalue.mzn
include "fzn_nvalue.mzn";
include "fzn_nvalue_reif.mzn";

predicate fzn_nvalue(var int: n, array [int] of var int: xs) :: native;

/** The elements of `xs` use exactly `n` different values. */
predicate nvalue(var int: n, array [$X] of var $$E: xs);
predicate nvalue(var int: n, array [$X] of var opt $$E: xs);

%% nvalue_fn.mzn
include "nvalue.mzn";

/** How many different values the elements of `xs` use. */
function var int: nvalue(array [$X] of var $$E: xs);
function var int: nvalue(array [$X] of var opt $$E: xs);

%% symmetric_all_different.mzn
include "analyse_all_different.mzn";
include "fzn_symmetric_all_different.mzn";
include "fzn_symmetric_all_different_reif.mzn";

predicate fzn_symmetric_all_different(array [int] of var int: xs) :: native;

/** Pairs up positions: whenever `xs[i]` is `j`, `xs[j]` is `i`. */
predicate symmetric_all_different(array [int] of var int: xs);
