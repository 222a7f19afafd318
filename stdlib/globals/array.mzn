% Global constraints that read, search and update arrays.

%% element.mzn
/** Makes `y` equal `x[i]`. */
predicate element(var $$E: i, array [$$E] of var bool: x, var bool: y);
predicate element(var $$E: i, array [$$E] of var float: x, var float: y);
predicate element(var $$E: i, array [$$E] of var $$T: x, var $$T: y);
predicate element(var $$E: i, array [$$E] of var set of $$T: x, var set of $$T: y);

%% member.mzn
include "fzn_member_bool.mzn";
include "fzn_member_bool_reif.mzn";
include "fzn_member_float.mzn";
include "fzn_member_float_reif.mzn";
include "fzn_member_int.mzn";
include "fzn_member_int_reif.mzn";
include "fzn_member_set.mzn";
include "fzn_member_set_reif.mzn";
include "fzn_set_member.mzn";
include "fzn_set_member_reif.mzn";

predicate fzn_member_bool(array [int] of var bool: x, var bool: y) :: native;

predicate fzn_member_float(array [int] of var float: x, var float: y) :: native;

predicate fzn_member_int(array [int] of var int: x, var int: y) :: native;

predicate fzn_member_set(array [int] of var set of int: x, var set of int: y) :: native;

predicate fzn_set_member(var set of int: x, var int: y) :: native;

/** Some element of the array `x` equals `y`. */
predicate member(array [$X] of var bool: x, var bool: y);
predicate member(array [$X] of var float: x, var float: y);
predicate member(array [$X] of var $$E: x, var $$E: y);
predicate member(array [$X] of var set of $$E: x, var set of $$E: y);
/** The set `x` contains `y`. */
predicate member(var set of $$E: x, var $$E: y);

%% write.mzn
include "fzn_write.mzn";
include "fzn_write_reif.mzn";

predicate fzn_write(array [int] of var int: I, var int: i, var int: v, array [int] of var int: O) :: native;

/** Makes `O` a copy of `I` in which position `i` holds `v`. */
predicate write(array [$$E] of var $$T: I, var $$E: i, var $$T: v, array [$$E] of var $$T: O);
/** A copy of `I` in which position `i` holds `v`. */
function array [$$E] of var $$T: write(array [$$E] of var $$T: I, var $$E: i, var $$T: v);
define predicate write(array [$$E] of var $$T: I, var $$E: i, var $$T: v, array [$$E] of var $$T: O) =
  assert(index_set(O) = index_set(I), "`O` has the index set \(index_set(O)), but `I` has \(index_set(I))");
define function array [$$E] of var $$T: write(array [$$E] of var $$T: I, var $$E: i, var $$T: v) =
  I;

%% writes.mzn
include "fzn_writes.mzn";
include "fzn_writes_reif.mzn";

predicate fzn_writes(array [int] of var int: I, array [int] of var int: P, array [int] of var int: V, array [int] of var int: O) :: native;

/** Makes `O` a copy of `I` with each `V[j]` at position `P[j]`; writes to one position must agree. */
predicate writes(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V, array [$$X] of var $$T: O);
/** A copy of `I` with each `V[j]` at position `P[j]`; writes to one position must agree. */
function array [$$X] of var $$T: writes(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V);
define predicate writes(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V, array [$$X] of var $$T: O) =
  assert(index_set(O) = index_set(I), "`O` has the index set \(index_set(O)), but `I` has \(index_set(I))")
  /\ assert(index_set(V) = index_set(P), "`V` has the index set \(index_set(V)), but `P` has \(index_set(P))");
define function array [$$X] of var $$T: writes(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V) =
  let { constraint writes(I, P, V, I) } in I;

%% writes_seq.mzn
include "fzn_writes_seq.mzn";
include "fzn_writes_seq_reif.mzn";

predicate fzn_writes_seq(array [int] of var int: I, array [int] of var int: P, array [int] of var int: V, array [int] of var int: O) :: native;

/** Makes `O` a copy of `I` with each `V[j]` at position `P[j]`; the last write to a position wins. */
predicate writes_seq(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V, array [$$X] of var $$T: O);
/** A copy of `I` with each `V[j]` at position `P[j]`; the last write to a position wins. */
function array [$$X] of var $$T: writes_seq(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V);
define predicate writes_seq(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V, array [$$X] of var $$T: O) =
  assert(index_set(O) = index_set(I), "`O` has the index set \(index_set(O)), but `I` has \(index_set(I))")
  /\ assert(index_set(V) = index_set(P), "`V` has the index set \(index_set(V)), but `P` has \(index_set(P))");
define function array [$$X] of var $$T: writes_seq(array [$$X] of var $$T: I, array [$$Y] of var $$X: P, array [$$Y] of var $$T: V) =
  let { constraint writes_seq(I, P, V, I) } in I;
