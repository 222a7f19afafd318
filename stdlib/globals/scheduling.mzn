% Global constraints on tasks that share time and resources.

%% alternative.mzn
include "fzn_alternative.mzn";
include "fzn_alternative_reif.mzn";

predicate fzn_alternative(var opt int: span_start, var int: span_duration, array [int] of var opt int: start, array [int] of var int: duration) :: native;

/** If the spanning task occurs, exactly one optional task does and matches it; otherwise none does. */
predicate alternative(var opt int: span_start, var int: span_duration, array [int] of var opt int: start, array [int] of var int: duration);
define predicate alternative(var opt int: span_start, var int: span_duration, array [int] of var opt int: start, array [int] of var int: duration) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))");

%% cumulative.mzn
include "all_different.mzn";
include "disjunctive.mzn";
include "fzn_cumulative.mzn";
include "fzn_cumulative_reif.mzn";

predicate fzn_cumulative(array [int] of var int: start, array [int] of var int: duration, array [int] of var int: resource, var int: capacity) :: native;

/** The tasks running at any moment together use no more `resource` than `capacity`. */
predicate cumulative(array [$$E] of var int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, var int: capacity);

%% cumulative_opt.mzn
include "fzn_cumulative_opt.mzn";
include "fzn_cumulative_opt_reif.mzn";

predicate fzn_cumulative_opt(array [int] of var opt int: start, array [int] of var int: duration, array [int] of var int: resource, var int: capacity) :: native;

/** The tasks running at any moment use no more `resource` than `capacity`; absent tasks use none. */
predicate cumulative(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, var int: capacity);
define predicate cumulative(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, var int: capacity) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))")
  /\ assert(index_set(resource) = index_set(start), "`resource` has the index set \(index_set(resource)), but `start` has \(index_set(start))")
  /\ forall(i in index_set(duration))(assert(lb(duration[i]) >= 0, "`duration` must not be negative, but may be \(lb(duration[i])) at index \(i)"))
  /\ forall(i in index_set(resource))(assert(lb(resource[i]) >= 0, "`resource` must not be negative, but may be \(lb(resource[i])) at index \(i)"));

%% cumulatives.mzn
include "fzn_cumulatives.mzn";

predicate fzn_cumulatives(array [int] of var int: start, array [int] of var int: duration, array [int] of var int: resource, array [int] of var int: machine, array [int] of var int: bound, bool: is_upper_bound, int: min_machine) :: native;

predicate cumulatives_helper(array [$$E] of var int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: bound, bool: is_upper_bound);

/** On each `machine`, the tasks running at any moment use no more `resource` than its `upper_bound`. */
predicate cumulatives(array [$$E] of var int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: upper_bound);
/** Whenever a `machine` is busy, its running tasks use at least its `lower_bound` of `resource`. */
predicate cumulatives(array [$$E] of var int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: lower_bound);
/** Deprecated, name the bound `upper_bound` or `lower_bound` instead: `upper` says which one `b` is. */
predicate cumulatives(array [$$E] of var int: s, array [$$E] of var int: d, array [$$E] of var int: r, array [$$E] of var $$M: m, array [$$M] of var int: b, bool: upper);

%% cumulatives_opt.mzn
include "fzn_cumulatives_opt.mzn";

predicate fzn_cumulatives_opt(array [int] of var opt int: start, array [int] of var int: duration, array [int] of var int: resource, array [int] of var int: machine, array [int] of var int: bound, bool: is_upper_bound, int: min_machine) :: native;

predicate cumulatives_helper(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: bound, bool: is_upper_bound);

/** On each `machine`, the tasks running at any moment use no more `resource` than its `upper_bound`. */
predicate cumulatives(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: upper_bound);
/** Whenever a `machine` is busy, its running tasks use at least its `lower_bound` of `resource`. */
predicate cumulatives(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: lower_bound);
/** Deprecated, name the bound `upper_bound` or `lower_bound` instead: `upper` says which one `b` is. */
predicate cumulatives(array [$$E] of var opt int: s, array [$$E] of var int: d, array [$$E] of var int: r, array [$$E] of var $$M: m, array [$$M] of var int: b, bool: upper);
define predicate cumulatives(array [$$E] of var opt int: start, array [$$E] of var int: duration, array [$$E] of var int: resource, array [$$E] of var $$M: machine, array [$$M] of var int: upper_bound) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))")
  /\ assert(index_set(resource) = index_set(start), "`resource` has the index set \(index_set(resource)), but `start` has \(index_set(start))")
  /\ assert(index_set(machine) = index_set(start), "`machine` has the index set \(index_set(machine)), but `start` has \(index_set(start))")
  /\ forall(i in index_set(duration))(assert(lb(duration[i]) >= 0, "`duration` must not be negative, but may be \(lb(duration[i])) at index \(i)"))
  /\ forall(i in index_set(machine))(assert(dom(machine[i]) subset index_set(upper_bound), "`machine` may be \(min(dom(machine[i]) diff index_set(upper_bound))) at index \(i), but the array of bounds has the index set \(index_set(upper_bound))"));
define predicate cumulatives(array [$$E] of var opt int: s, array [$$E] of var int: d, array [$$E] of var int: r, array [$$E] of var $$M: m, array [$$M] of var int: b, bool: upper) =
  assert(index_set(d) = index_set(s), "`d` has the index set \(index_set(d)), but `s` has \(index_set(s))")
  /\ assert(index_set(r) = index_set(s), "`r` has the index set \(index_set(r)), but `s` has \(index_set(s))")
  /\ assert(index_set(m) = index_set(s), "`m` has the index set \(index_set(m)), but `s` has \(index_set(s))")
  /\ forall(i in index_set(d))(assert(lb(d[i]) >= 0, "`d` must not be negative, but may be \(lb(d[i])) at index \(i)"))
  /\ forall(i in index_set(m))(assert(dom(m[i]) subset index_set(b), "`m` may be \(min(dom(m[i]) diff index_set(b))) at index \(i), but `b` has the index set \(index_set(b))"));

%% disjunctive.mzn
include "disjunctive_strict.mzn";
include "fzn_disjunctive.mzn";
include "fzn_disjunctive_reif.mzn";

predicate fzn_disjunctive(array [int] of var int: start, array [int] of var int: duration) :: native;

/** The tasks run one at a time, except that a task of no `duration` may fall inside another. */
predicate disjunctive(array [$$T] of var int: start, array [$$T] of var int: duration);

%% disjunctive_opt.mzn
include "disjunctive_strict_opt.mzn";
include "fzn_disjunctive_opt.mzn";
include "fzn_disjunctive_opt_reif.mzn";

predicate fzn_disjunctive_opt(array [int] of var opt int: start, array [int] of var int: duration) :: native;

/** The tasks that occur run one at a time, except that a task of no `duration` may fall inside another. */
predicate disjunctive(array [$$T] of var opt int: start, array [$$T] of var int: duration);
define predicate disjunctive(array [$$T] of var opt int: start, array [$$T] of var int: duration) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))")
  /\ assert(length(start) > 0, "`start` must not be empty");

%% disjunctive_strict.mzn
include "fzn_disjunctive_strict.mzn";
include "fzn_disjunctive_strict_reif.mzn";

predicate fzn_disjunctive_strict(array [int] of var int: start, array [int] of var int: duration) :: native;

/** The tasks run one at a time, and not even a task of no `duration` may fall inside another. */
predicate disjunctive_strict(array [$$T] of var int: start, array [$$T] of var int: duration);

%% disjunctive_strict_opt.mzn
include "fzn_disjunctive_strict_opt.mzn";
include "fzn_disjunctive_strict_opt_reif.mzn";

predicate fzn_disjunctive_strict_opt(array [int] of var opt int: start, array [int] of var int: duration) :: native;

/** The tasks that occur run one at a time, and not even one of no `duration` may fall inside another. */
predicate disjunctive_strict(array [$$T] of var opt int: start, array [$$T] of var int: duration);
define predicate disjunctive_strict(array [$$T] of var opt int: start, array [$$T] of var int: duration) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))");

%% span.mzn
include "fzn_span.mzn";
include "fzn_span_reif.mzn";

predicate fzn_span(var opt int: span_start, var int: span_duration, array [int] of var opt int: start, array [int] of var int: duration) :: native;

/** The spanning task runs from the earliest start to the latest end of the tasks that occur. */
predicate span(var opt int: span_start, var int: span_duration, array [$$E] of var opt int: start, array [$$E] of var int: duration);
define predicate span(var opt int: span_start, var int: span_duration, array [$$E] of var opt int: start, array [$$E] of var int: duration) =
  assert(index_set(duration) = index_set(start), "`duration` has the index set \(index_set(duration)), but `start` has \(index_set(start))");
