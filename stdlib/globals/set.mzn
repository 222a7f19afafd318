% Global constraints on set variables.

%% disjoint.mzn
include "fzn_disjoint.mzn";
include "fzn_disjoint_reif.mzn";

predicate fzn_disjoint(var set of int: s, var set of int: t) :: native;

/** The sets `s` and `t` have no member in common. */
predicate disjoint(var set of $$E: s, var set of $$E: t);

%% partition_set.mzn
include "fzn_partition_set.mzn";
include "fzn_partition_set_reif.mzn";

predicate fzn_partition_set(array [int] of var set of int: xs, set of int: universe) :: native;

/** Each value of `universe` is in exactly one of the sets `xs`, which hold nothing else. */
predicate partition_set(array [$X] of var set of $$E: xs, set of $$E: universe);

%% roots.mzn
include "fzn_roots.mzn";
include "fzn_roots_reif.mzn";

predicate fzn_roots(array [int] of var int: xs, var set of int: preimage, var set of int: image) :: native;

/** Makes `preimage` the set of indices at which `xs` holds a value from `image`. */
predicate roots(array [$$X] of var $$Y: xs, var set of $$X: preimage, var set of $$Y: image);
define predicate roots(array [$$X] of var $$Y: xs, var set of $$X: preimage, var set of $$Y: image) =
  assert(ub(preimage) subset index_set(xs), "`preimage` is \(ub(preimage)), which reaches outside \(index_set(xs)), the index set of `xs`");

%% roots_fn.mzn
include "roots.mzn";

/** The set of indices at which `xs` holds a value from `image`. */
function var set of $$X: roots(array [$$X] of var $$Y: xs, var set of $$Y: image);
