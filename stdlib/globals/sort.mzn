% Global constraints that sort arrays or keep them in order.

%% arg_sort.mzn
include "fzn_arg_sort_int.mzn";
include "fzn_arg_sort_float.mzn";
include "analyse_all_different.mzn";

predicate fzn_arg_sort_int(array [int] of var int: xs, array [int] of var int: permutation) :: native;

predicate fzn_arg_sort_float(array [int] of var float: xs, array [int] of var int: permutation) :: native;

/** Makes `permutation` list the indices of `xs` so that the values they point at ascend. */
predicate arg_sort(array [$$E] of var $$T: xs, array [int] of var $$E: permutation);
predicate arg_sort(array [$$E] of var float: xs, array [int] of var $$E: permutation);
/** The indices of `xs`, ordered so that the values they point at ascend. */
function array [int] of var $$E: arg_sort(array [$$E] of var $$T: xs);
function array [int] of var $$E: arg_sort(array [$$E] of var float: xs);

function array [int] of var int: arg_sort_int(array [int] of var int: x);

function array [int] of var int: arg_sort_float(array [int] of var float: x);

%% decreasing.mzn
include "increasing.mzn";

/** The elements of `xs` never go up from one to the next; ties are allowed. */
predicate decreasing(array [$X] of var bool: xs);
predicate decreasing(array [$X] of var opt float: xs);
predicate decreasing(array [$X] of var opt $$E: xs);
predicate decreasing(array [$X] of var set of $$E: xs);

%% increasing.mzn
include "fzn_increasing_bool.mzn";
include "fzn_increasing_bool.mzn";
include "fzn_increasing_bool_reif.mzn";
include "fzn_increasing_float.mzn";
include "fzn_increasing_float_reif.mzn";
include "fzn_increasing_float_opt.mzn";
include "fzn_increasing_float_opt_reif.mzn";
include "fzn_increasing_int.mzn";
include "fzn_increasing_int_reif.mzn";
include "fzn_increasing_int_opt.mzn";
include "fzn_increasing_int_opt_reif.mzn";
include "fzn_increasing_set.mzn";
include "fzn_increasing_set_reif.mzn";

predicate fzn_increasing_bool(array [int] of var bool: xs) :: native;

predicate fzn_increasing_float(array [int] of var float: xs) :: native;

predicate fzn_increasing_float_opt(array [int] of var opt float: xs) :: native;

predicate fzn_increasing_int(array [int] of var int: xs) :: native;

predicate fzn_increasing_int_opt(array [int] of var opt int: xs) :: native;

predicate fzn_increasing_set(array [int] of var set of int: xs) :: native;

/** The elements of `xs` never go down from one to the next; ties are allowed. */
predicate increasing(array [$X] of var bool: xs);
predicate increasing(array [$X] of var float: xs);
predicate increasing(array [$X] of var opt float: xs);
predicate increasing(array [$X] of var $$E: xs);
predicate increasing(array [$X] of var opt $$E: xs);
predicate increasing(array [$X] of var set of $$E: xs);

%% sort.mzn
include "fzn_sort.mzn";
include "fzn_sort_reif.mzn";

predicate fzn_sort(array [int] of var int: xs, array [int] of var int: ys) :: native;

/** Makes `ys` hold the elements of `xs` from least to greatest. */
predicate sort(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
define predicate sort(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys) =
  assert(length(ys) = length(xs), "`ys` has the length \(length(ys)), but `xs` has \(length(xs))");

%% sort_fn.mzn
include "sort.mzn";

/** The elements of `xs` from least to greatest. */
function array [$$E] of var $$T: sort(array [$$E] of var $$T: xs);

%% strictly_decreasing.mzn
include "strictly_increasing.mzn";

/** Each element of `xs` is less than the one before it. */
predicate strictly_decreasing(array [$X] of var bool: xs);
predicate strictly_decreasing(array [$X] of var opt $$E: xs);
predicate strictly_decreasing(array [$X] of var opt float: xs);
predicate strictly_decreasing(array [$X] of var set of $$E: xs);

%% strictly_increasing.mzn
include "fzn_strictly_increasing_int.mzn";
include "fzn_strictly_increasing_int_opt.mzn";
include "fzn_strictly_increasing_int_reif.mzn";
include "fzn_strictly_increasing_int_opt_reif.mzn";
include "fzn_strictly_increasing_float.mzn";
include "fzn_strictly_increasing_float_opt.mzn";
include "fzn_strictly_increasing_float_reif.mzn";
include "fzn_strictly_increasing_float_opt_reif.mzn";
include "fzn_strictly_increasing_set.mzn";
include "fzn_strictly_increasing_set_reif.mzn";
include "analyse_all_different.mzn";

predicate fzn_strictly_increasing_float(array [int] of var float: xs) :: native;

predicate fzn_strictly_increasing_float_opt(array [int] of var opt float: xs) :: native;

predicate fzn_strictly_increasing_int(array [int] of var int: xs) :: native;

predicate fzn_strictly_increasing_int_opt(array [int] of var opt int: xs) :: native;

predicate fzn_strictly_increasing_set(array [int] of var set of int: xs) :: native;

/** Each element of `xs` is greater than the one before it. */
predicate strictly_increasing(array [$X] of var bool: xs);
predicate strictly_increasing(array [$X] of var $$E: xs);
predicate strictly_increasing(array [$X] of var opt $$E: xs);
predicate strictly_increasing(array [$X] of var float: xs);
predicate strictly_increasing(array [$X] of var opt float: xs);
predicate strictly_increasing(array [$X] of var set of $$E: xs);
