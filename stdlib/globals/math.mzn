% Global constraints for extremes, sums and piecewise linear functions.

%% arg_max.mzn
include "fzn_arg_max_int.mzn";
include "fzn_arg_max_int_opt.mzn";
include "fzn_arg_max_bool.mzn";
include "fzn_arg_max_bool_opt.mzn";
include "fzn_arg_max_float.mzn";
include "fzn_arg_max_float_opt.mzn";

predicate fzn_maximum_arg_bool(array [int] of var bool: xs, var int: idx) :: native;

predicate fzn_maximum_arg_bool_opt(array [int] of var opt bool: xs, var int: idx) :: native;

predicate fzn_maximum_arg_float(array [int] of var float: xs, var int: idx) :: native;

predicate fzn_maximum_arg_float_opt(array [int] of var opt float: xs, var int: idx) :: native;

predicate fzn_maximum_arg_int(array [int] of var int: xs, var int: idx) :: native;

predicate fzn_maximum_arg_int_opt(array [int] of var opt int: xs, var int: idx) :: native;

/** The first index at which `xs` has its greatest value. */
function var $$E: arg_max(array [$$E] of var $$T: xs);
function var $$E: arg_max(array [$$E] of var bool: xs);
function var $$E: arg_max(array [$$E] of var float: xs);
function var $$E: arg_max(array [$$E] of var opt $$T: xs);
function var $$E: arg_max(array [$$E] of var opt bool: xs);
function var $$E: arg_max(array [$$E] of var opt float: xs);

/** The first index at which `xs` has its greatest value, or `<>` if no element occurs. */
function var opt $$E: arg_max_weak(array [$$E] of var opt $$T: xs);
function var opt $$E: arg_max_weak(array [$$E] of var opt bool: xs);
function var opt $$E: arg_max_weak(array [$$E] of var opt float: xs);

function var opt int: arg_max_weak_int(array [int] of var opt int: xs);

function var opt int: arg_max_weak_bool(array [int] of var opt bool: xs);

function var opt int: arg_max_weak_float(array [int] of var opt float: xs);

function var int: arg_max_total(array [int] of var int: xs);
function var int: arg_max_total(array [int] of var bool: xs);
function var int: arg_max_total(array [int] of var float: xs);
function var int: arg_max_total(array [int] of var opt int: xs);
function var int: arg_max_total(array [int] of var opt bool: xs);
function var int: arg_max_total(array [int] of var opt float: xs);

/** Makes `idx` the first index at which `xs` has its greatest value. */
predicate maximum_arg(array [$$E] of var $$T: xs, var $$E: idx);
predicate maximum_arg(array [$$E] of var bool: xs, var $$E: idx);
predicate maximum_arg(array [$$E] of var float: xs, var $$E: idx);

%% arg_min.mzn
include "fzn_arg_min_int.mzn";
include "fzn_arg_min_int_opt.mzn";
include "fzn_arg_min_bool.mzn";
include "fzn_arg_min_bool_opt.mzn";
include "fzn_arg_min_float.mzn";
include "fzn_arg_min_float_opt.mzn";

predicate fzn_minimum_arg_bool(array [int] of var bool: xs, var int: idx) :: native;

predicate fzn_minimum_arg_bool_opt(array [int] of var opt bool: xs, var int: idx) :: native;

predicate fzn_minimum_arg_float(array [int] of var float: xs, var int: idx) :: native;

predicate fzn_minimum_arg_float_opt(array [int] of var opt float: xs, var int: idx) :: native;

predicate fzn_minimum_arg_int(array [int] of var int: xs, var int: idx) :: native;

predicate fzn_minimum_arg_int_opt(array [int] of var opt int: xs, var int: idx) :: native;

/** The first index at which `xs` has its least value. */
function var $$E: arg_min(array [$$E] of var $$T: xs);
function var $$E: arg_min(array [$$E] of var bool: xs);
function var $$E: arg_min(array [$$E] of var float: xs);
function var $$E: arg_min(array [$$E] of var opt $$T: xs);
function var $$E: arg_min(array [$$E] of var opt bool: xs);
function var $$E: arg_min(array [$$E] of var opt float: xs);

/** The first index at which `xs` has its least value, or `<>` if no element occurs. */
function var opt $$E: arg_min_weak(array [$$E] of var opt $$T: xs);
function var opt $$E: arg_min_weak(array [$$E] of var opt bool: xs);
function var opt $$E: arg_min_weak(array [$$E] of var opt float: xs);

function var opt int: arg_min_weak_int(array [int] of var opt int: xs);

function var opt int: arg_min_weak_bool(array [int] of var opt bool: xs);

function var opt int: arg_min_weak_float(array [int] of var opt float: xs);

function var int: arg_min_total(array [int] of var int: xs);
function var int: arg_min_total(array [int] of var bool: xs);
function var int: arg_min_total(array [int] of var float: xs);
function var int: arg_min_total(array [int] of var opt int: xs);
function var int: arg_min_total(array [int] of var opt bool: xs);
function var int: arg_min_total(array [int] of var opt float: xs);

/** Makes `idx` the first index at which `xs` has its least value. */
predicate minimum_arg(array [$$E] of var $$T: xs, var $$E: idx);
predicate minimum_arg(array [$$E] of var bool: xs, var $$E: idx);
predicate minimum_arg(array [$$E] of var float: xs, var $$E: idx);

%% arg_val.mzn
include "fzn_arg_val_bool.mzn";
include "fzn_arg_val_bool_opt.mzn";
include "fzn_arg_val_float.mzn";
include "fzn_arg_val_float_opt.mzn";
include "fzn_arg_val_int.mzn";
include "fzn_arg_val_int_opt.mzn";

predicate fzn_arg_val_bool(array [int] of var bool: xs, var bool: value, var int: idx) :: native;

predicate fzn_arg_val_bool_opt(array [int] of var opt bool: xs, var opt bool: value, var int: idx) :: native;

predicate fzn_arg_val_float(array [int] of var float: xs, var float: value, var int: idx) :: native;

predicate fzn_arg_val_float_opt(array [int] of var opt float: xs, var opt float: value, var int: idx) :: native;

predicate fzn_arg_val_int(array [int] of var int: xs, var int: value, var int: idx) :: native;

predicate fzn_arg_val_int_opt(array [int] of var opt int: xs, var opt int: value, var int: idx) :: native;

/** The first index at which `xs` holds `value`, which must appear somewhere. */
function $$E: arg_val(array [$$E] of $T: xs, $T: value);
function var $$E: arg_val(array [$$E] of var bool: xs, var bool: value);
function var $$E: arg_val(array [$$E] of var opt bool: xs, var opt bool: value);
function var $$E: arg_val(array [$$E] of var float: xs, var float: value);
function var $$E: arg_val(array [$$E] of var opt float: xs, var float: value);
function var $$E: arg_val(array [$$E] of var $$V: xs, var $$V: value);
function var $$E: arg_val(array [$$E] of var opt $$V: xs, var opt $$V: value);
define function $$E: arg_val(array [$$E] of $T: xs, $T: value) = min([i | i in index_set(xs) where xs[i] = value]);

/** The first index at which `xs` holds `value`, or `<>` if it appears nowhere. */
function opt $$E: arg_val_weak(array [$$E] of $T: xs, $T: value);
function var opt $$E: arg_val_weak(array [$$E] of var bool: xs, var bool: value);
function var opt $$E: arg_val_weak(array [$$E] of var opt bool: xs, var opt bool: value);
function var opt $$E: arg_val_weak(array [$$E] of var float: xs, var float: value);
function var opt $$E: arg_val_weak(array [$$E] of var opt float: xs, var opt float: value);
function var opt $$E: arg_val_weak(array [$$E] of var $$V: xs, var $$V: value);
function var opt $$E: arg_val_weak(array [$$E] of var opt $$V: xs, var opt $$V: value);
define function opt $$E: arg_val_weak(array [$$E] of $T: xs, $T: value) =
  let { any: found = [i | i in index_set(xs) where xs[i] = value] } in
  if length(found) > 0 then found[1] else <> endif;

function var int: arg_val_total(array [int] of var bool: xs, var bool: value);
function var int: arg_val_total(array [int] of var opt bool: xs, var opt bool: value);
function var int: arg_val_total(array [int] of var float: xs, var float: value);
function var int: arg_val_total(array [int] of var opt float: xs, var opt float: value);
function var int: arg_val_total(array [int] of var int: xs, var int: value);
function var int: arg_val_total(array [int] of var opt int: xs, var opt int: value);

function var opt int: arg_val_weak_bool(array [int] of var bool: xs, var bool: value);

function var opt int: arg_val_weak_opt_bool(array [int] of var opt bool: xs, var opt bool: value);

function var opt int: arg_val_weak_float(array [int] of var float: xs, var float: value);

function var opt int: arg_val_weak_opt_float(array [int] of var opt float: xs, var opt float: value);

function var opt int: arg_val_weak_int(array [int] of var int: xs, var int: value);

function var opt int: arg_val_weak_opt_int(array [int] of var opt int: xs, var opt int: value);

%% maximum.mzn
/** Makes `max_value` the greatest element of `xs`. */
predicate maximum(var $$E: max_value, array [$X] of var $$E: xs);
predicate maximum(var float: max_value, array [$X] of var float: xs);

%% minimum.mzn
/** Makes `min_value` the least element of `xs`. */
predicate minimum(var float: min_value, array [$X] of var float: xs);
predicate minimum(var $$E: min_value, array [$X] of var $$E: xs);

%% piecewise_linear.mzn
include "fzn_piecewise_linear.mzn";
include "fzn_piecewise_linear_reif.mzn";

predicate fzn_piecewise_linear(var float: x, var float: y, array [int] of float: x_knot, array [int] of float: y_knot) :: native;

/** The height at `x` of the line drawn through the points (`x_knot[i]`, `y_knot[i]`). */
function var float: piecewise_linear(var float: x, array [int] of float: x_knot, array [int] of float: y_knot);
/** Puts (`x`, `y`) on the line drawn through the points (`x_knot[i]`, `y_knot[i]`). */
predicate piecewise_linear(var float: x, var float: y, array [int] of float: x_knot, array [int] of float: y_knot);
define predicate piecewise_linear(var float: x, var float: y, array [int] of float: x_knot, array [int] of float: y_knot) =
  assert(index_set(y_knot) = index_set(x_knot), "`y_knot` has the index set \(index_set(y_knot)), but `x_knot` has \(index_set(x_knot))");
define function var float: piecewise_linear(var float: x, array [int] of float: x_knot, array [int] of float: y_knot) =
  let { constraint piecewise_linear(x, 0.0, x_knot, y_knot) } in 0.0;

%% piecewise_linear_non_continuous.mzn
include "fzn_piecewise_linear_non_continuous.mzn";
include "fzn_piecewise_linear_non_continuous_reif.mzn";

predicate fzn_piecewise_linear_non_continuous(var float: x, var float: y, array [int] of float: x_start, array [int] of float: x_end, array [int] of float: y_start, array [int] of float: y_end) :: native;

/** The height at `x` of a function made of separate straight segments, each given by its two ends. */
function var float: piecewise_linear(var float: x, array [int] of float: x_start, array [int] of float: x_end, array [int] of float: y_start, array [int] of float: y_end);
/** Puts (`x`, `y`) on one of several separate straight segments, each given by its two ends. */
predicate piecewise_linear(var float: x, var float: y, array [int] of float: x_start, array [int] of float: x_end, array [int] of float: y_start, array [int] of float: y_end);
define predicate piecewise_linear(var float: x, var float: y, array [int] of float: x_start, array [int] of float: x_end, array [int] of float: y_start, array [int] of float: y_end) =
  assert(index_set(x_end) = index_set(x_start), "`x_end` has the index set \(index_set(x_end)), but `x_start` has \(index_set(x_start))")
  /\ assert(index_set(y_start) = index_set(x_start), "`y_start` has the index set \(index_set(y_start)), but `x_start` has \(index_set(x_start))")
  /\ assert(index_set(y_end) = index_set(x_start), "`y_end` has the index set \(index_set(y_end)), but `x_start` has \(index_set(x_start))")
  /\ forall(i in index_set(x_end))(assert(x_end[i] >= x_start[i], "`x_end` holds \(x_end[i]) at index \(i), but that segment starts at \(x_start[i])"));
define function var float: piecewise_linear(var float: x, array [int] of float: x_start, array [int] of float: x_end, array [int] of float: y_start, array [int] of float: y_end) =
  let { constraint piecewise_linear(x, 0.0, x_start, x_end, y_start, y_end) } in 0.0;

%% range.mzn
include "fzn_range.mzn";
include "fzn_range_reif.mzn";

predicate fzn_range(array [int] of var int: xs, var set of int: domain, var set of int: image) :: native;

/** Makes `image` the set of values that `xs` holds at the indices in `domain`. */
predicate range(array [$$X] of var $$Y: xs, var set of $$X: domain, var set of $$Y: image);
define predicate range(array [$$X] of var $$Y: xs, var set of $$X: domain, var set of $$Y: image) =
  assert(ub(domain) subset index_set(xs), "`domain` is \(ub(domain)), which reaches outside \(index_set(xs)), the index set of `xs`");

%% range_fn.mzn
include "range.mzn";

/** The set of values that `xs` holds at the indices in `domain`. */
function var set of int: range(array [int] of var int: xs, var set of int: domain);
define function var set of int: range(array [int] of var int: xs, var set of int: domain) =
  let { constraint range(xs, domain, {}) } in {};

%% sliding_sum.mzn
include "fzn_sliding_sum.mzn";
include "fzn_sliding_sum_reif.mzn";

predicate fzn_sliding_sum(int: low, int: up, int: window_size, array [int] of var int: xs) :: native;

/** Any `window_size` neighbouring elements of `xs` add up to between `low` and `up`. */
predicate sliding_sum(int: low, int: up, int: window_size, array [$$E] of var int: xs);

%% sum_pred.mzn
include "fzn_sum_pred.mzn";
include "fzn_sum_pred_reif.mzn";

predicate fzn_sum_pred(var int: idx, array [int] of set of int: sets, array [int] of int: coefficients, var int: total) :: native;

/** Makes `total` the sum of `coefficients[k]` over the members `k` of `sets[idx]`. */
predicate sum_pred(var $$X: idx, array [$$X] of set of $$Y: sets, array [$$Y] of int: coefficients, var int: total);

%% sum_set.mzn
include "fzn_sum_set.mzn";
include "fzn_sum_set_reif.mzn";

predicate fzn_sum_set(array [int] of int: values, array [int] of int: weights, var set of int: selected, var int: total) :: native;

/** Makes `total` the sum of the `weights` of those `values` that are in `selected`. */
predicate sum_set(array [$$X] of $$Y: values, array [$$X] of int: weights, var set of $$Y: selected, var int: total);
