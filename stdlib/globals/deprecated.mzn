% Deprecated counting constraints, kept so that older models still check.

%% at_least.mzn
include "fzn_at_least_int.mzn";
include "fzn_at_least_int_reif.mzn";
include "fzn_at_least_set.mzn";
include "fzn_at_least_set_reif.mzn";

predicate fzn_at_least_int(int: n, array [int] of var int: xs, int: value) :: native;

predicate fzn_at_least_set(int: n, array [int] of var set of int: xs, set of int: value) :: native;

/** Deprecated, use `count(xs, value) >= n`: `value` is used `n` or more times in `xs`. */
predicate at_least(int: n, array [$X] of var $$E: xs, $$E: value);
/** The set `value` appears `n` or more times in `xs`. */
predicate at_least(int: n, array [$X] of var set of $$E: xs, set of $$E: value);

/** Another name for `at_least`; prefer `count(x in xs)(x = value) >= n`. */
predicate atleast(int: n, array [$X] of var $$E: xs, $$E: value);
predicate atleast(int: n, array [$X] of var set of $$E: xs, set of $$E: value);

%% at_most.mzn
include "fzn_at_most_int.mzn";
include "fzn_at_most_int_reif.mzn";
include "fzn_at_most_set.mzn";
include "fzn_at_most_set_reif.mzn";

predicate fzn_at_most_int(int: n, array [int] of var int: xs, int: value) :: native;

predicate fzn_at_most_set(int: n, array [int] of var set of int: xs, set of int: value) :: native;

/** Deprecated, use `count(xs, value) <= n`: `value` is used no more than `n` times in `xs`. */
predicate at_most(int: n, array [$X] of var $$E: xs, $$E: value);
/** The set `value` appears no more than `n` times in `xs`. */
predicate at_most(int: n, array [$X] of var set of $$E: xs, set of $$E: value);

/** Another name for `at_most`; prefer `count(x in xs)(x = value) <= n`. */
predicate atmost(int: n, array [$X] of var $$E: xs, $$E: value);
predicate atmost(int: n, array [$X] of var set of $$E: xs, set of $$E: value);

%% exactly.mzn
include "fzn_exactly_int.mzn";
include "fzn_exactly_int_reif.mzn";
include "fzn_exactly_set.mzn";
include "fzn_exactly_set_reif.mzn";

predicate fzn_exactly_int(int: n, array [int] of var int: xs, int: value) :: native;

predicate fzn_exactly_set(int: n, array [int] of var set of int: xs, set of int: value) :: native;

/** Deprecated, use `count(xs, value) = n`: `value` is used exactly `n` times in `xs`. */
predicate exactly(int: n, array [$X] of var $$E: xs, $$E: value);
/** The set `value` appears exactly `n` times in `xs`. */
predicate exactly(int: n, array [$X] of var set of $$E: xs, set of $$E: value);

%% global_cardinality_low_up.mzn
include "global_cardinality.mzn";

/** Deprecated, use `global_cardinality`: bounds how often each value of `cover` is used in `x`. */
predicate global_cardinality_low_up(array [$X] of var int: x, array [$Y] of int: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
define predicate global_cardinality_low_up(array [$X] of var int: x, array [$$Y] of int: cover, array [$$Y] of int: lower_bound, array [$$Y] of int: upper_bound) =
  assert(index_set(lower_bound) = index_set(cover), "`lower_bound` has the index set \(index_set(lower_bound)), but `cover` has \(index_set(cover))")
  /\ assert(index_set(upper_bound) = index_set(cover), "`upper_bound` has the index set \(index_set(upper_bound)), but `cover` has \(index_set(cover))")
  /\ forall(i in index_set(cover))(
    assert(length(x) > 0 \/ 0 in lower_bound[i]..upper_bound[i], "`x` is empty, but the bounds for \(cover[i]) are \(lower_bound[i]) and \(upper_bound[i]), which rule out a count of 0"));

%% global_cardinality_low_up_closed.mzn
include "global_cardinality_closed.mzn";

/** Deprecated, use `global_cardinality_closed`: `x` uses only `cover`, each value within its bounds. */
predicate global_cardinality_low_up_closed(array [$X] of var int: x, array [$Y] of int: cover, array [$Y] of int: lower_bound, array [$Y] of int: upper_bound);
define predicate global_cardinality_low_up_closed(array [$X] of var int: x, array [$$Y] of int: cover, array [$$Y] of int: lower_bound, array [$$Y] of int: upper_bound) =
  assert(index_set(lower_bound) = index_set(cover), "`lower_bound` has the index set \(index_set(lower_bound)), but `cover` has \(index_set(cover))")
  /\ assert(index_set(upper_bound) = index_set(cover), "`upper_bound` has the index set \(index_set(upper_bound)), but `cover` has \(index_set(cover))")
  /\ forall(i in index_set(cover))(
    assert(length(x) > 0 \/ 0 in lower_bound[i]..upper_bound[i], "`x` is empty, but the bounds for \(cover[i]) are \(lower_bound[i]) and \(upper_bound[i]), which rule out a count of 0"));
