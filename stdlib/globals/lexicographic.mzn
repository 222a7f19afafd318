% Global constraints for dictionary ordering and symmetry breaking.

%% lex2.mzn
include "fzn_lex2.mzn";
include "fzn_lex2_reif.mzn";

predicate fzn_lex2(array [int, int] of var int: xs) :: native;

/** Both the rows and the columns of `xs` ascend in dictionary order, with ties allowed. */
predicate lex2(array [$$E, $$F] of var $$T: xs);

%% lex2_strict.mzn
include "fzn_strict_lex2.mzn";
include "fzn_strict_lex2_reif.mzn";

/** Both the rows and the columns of `xs` ascend in dictionary order, without ties. */
predicate lex2_strict(array [$$E, $$F] of var $$T: xs);

%% lex_chain_greater.mzn
include "lex_chain_less.mzn";

/** The columns of `xs` descend in dictionary order, without ties. */
predicate lex_chain_greater(array [$$E, $$F] of var bool: xs);
predicate lex_chain_greater(array [$$E, $$F] of var $$T: xs);

%% lex_chain_greatereq.mzn
include "lex_chain_lesseq.mzn";

/** The columns of `xs` descend in dictionary order, with ties allowed. */
predicate lex_chain_greatereq(array [$$E, $$F] of var bool: xs);
predicate lex_chain_greatereq(array [$$E, $$F] of var $$T: xs);

%% lex_chain_greatereq_orbitope.mzn
include "lex_chain_lesseq_orbitope.mzn";

/** A `lex_chain_greatereq` on a 0/1 matrix; `_kind` 1 adds set partitioning and 2 adds set packing. */
predicate lex_chain_greatereq_orbitope(array [$$E, $$F] of var int: xs, int: _kind);

%% lex_chain_less.mzn
include "fzn_lex_chain_less_bool.mzn";
include "fzn_lex_chain_less_bool_reif.mzn";
include "fzn_lex_chain_less_int.mzn";
include "fzn_lex_chain_less_int_reif.mzn";

predicate fzn_lex_chain_less_bool(array [int, int] of var bool: xs) :: native;

predicate fzn_lex_chain_less_int(array [int, int] of var int: xs) :: native;

/** The columns of `xs` ascend in dictionary order, without ties. */
predicate lex_chain_less(array [$$E, $$F] of var bool: xs);
predicate lex_chain_less(array [$$E, $$F] of var $$T: xs);

%% lex_chain_lesseq.mzn
include "fzn_lex_chain_lesseq_bool.mzn";
include "fzn_lex_chain_lesseq_bool_reif.mzn";
include "fzn_lex_chain_lesseq_int.mzn";
include "fzn_lex_chain_lesseq_int_reif.mzn";

predicate fzn_lex_chain_lesseq_bool(array [int, int] of var bool: xs) :: native;

predicate fzn_lex_chain_lesseq_int(array [int, int] of var int: xs) :: native;

/** The columns of `xs` ascend in dictionary order, with ties allowed. */
predicate lex_chain_lesseq(array [$$E, $$F] of var bool: xs);
predicate lex_chain_lesseq(array [$$E, $$F] of var $$T: xs);

/** Another name for `lex_chain_lesseq`: the columns of `xs` ascend in dictionary order. */
predicate lex_chain(array [$$E, $$F] of var bool: xs);
predicate lex_chain(array [$$E, $$F] of var $$T: xs);

%% lex_chain_lesseq_orbitope.mzn
include "fzn_lex_chain_lesseq_orbitope.mzn";
include "fzn_lex_chain_lesseq_orbitope_reif.mzn";

predicate fzn_lex_chain_lesseq_orbitope(array [int, int] of var int: xs, int: _kind) :: native;

/** A `lex_chain_lesseq` on a 0/1 matrix; `_kind` 1 adds set partitioning and 2 adds set packing. */
predicate lex_chain_lesseq_orbitope(array [$$E, $$F] of var int: xs, int: _kind);
define predicate lex_chain_lesseq_orbitope(array [$$E, $$F] of var int: xs, int: _kind) =
  assert(dom_array(xs) subset 0..1, "`xs` may hold only 0 and 1, but has the values \(dom_array(xs))");

%% lex_greater.mzn
include "lex_less.mzn";

/** True when `xs` comes strictly after `ys` in dictionary order. */
predicate lex_greater(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_greater(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_greater(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_greater(array [$$E] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

%% lex_greatereq.mzn
include "lex_lesseq.mzn";

/** True when `xs` equals `ys` or comes after it in dictionary order. */
predicate lex_greatereq(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_greatereq(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_greatereq(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_greatereq(array [$$E] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

%% lex_less.mzn
include "fzn_lex_less_bool.mzn";
include "fzn_lex_less_bool_reif.mzn";
include "fzn_lex_less_float.mzn";
include "fzn_lex_less_float_reif.mzn";
include "fzn_lex_less_int.mzn";
include "fzn_lex_less_int_reif.mzn";
include "fzn_lex_less_set.mzn";
include "fzn_lex_less_set_reif.mzn";

predicate fzn_lex_less_bool(array [int] of var bool: xs, array [int] of var bool: ys) :: native;

predicate fzn_lex_less_float(array [int] of var float: xs, array [int] of var float: ys) :: native;

predicate fzn_lex_less_int(array [int] of var int: xs, array [int] of var int: ys) :: native;

predicate fzn_lex_less_set(array [int] of var set of int: xs, array [int] of var set of int: ys) :: native;

/** True when `xs` comes strictly before `ys` in dictionary order. */
predicate lex_less(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_less(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_less(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_less(array [$$E] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

/** Another name for `lex_less`: `xs` comes strictly before `ys` in dictionary order. */
predicate lex_lt(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_lt(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_lt(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_lt(array [$$F] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

%% lex_lesseq.mzn
include "fzn_lex_lesseq_bool.mzn";
include "fzn_lex_lesseq_bool_reif.mzn";
include "fzn_lex_lesseq_float.mzn";
include "fzn_lex_lesseq_float_reif.mzn";
include "fzn_lex_lesseq_int.mzn";
include "fzn_lex_lesseq_int_reif.mzn";
include "fzn_lex_lesseq_set.mzn";
include "fzn_lex_lesseq_set_reif.mzn";

predicate fzn_lex_lesseq_bool(array [int] of var bool: xs, array [int] of var bool: ys) :: native;

predicate fzn_lex_lesseq_float(array [int] of var float: xs, array [int] of var float: ys) :: native;

predicate fzn_lex_lesseq_int(array [int] of var int: xs, array [int] of var int: ys) :: native;

predicate fzn_lex_lesseq_set(array [int] of var set of int: xs, array [int] of var set of int: ys) :: native;

/** True when `xs` equals `ys` or comes before it in dictionary order. */
predicate lex_lesseq(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_lesseq(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_lesseq(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_lesseq(array [$$E] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

/** Another name for `lex_lesseq`: `xs` equals `ys` or comes before it in dictionary order. */
predicate lex_leq(array [$$E] of var bool: xs, array [$$F] of var bool: ys);
predicate lex_leq(array [$$E] of var $$T: xs, array [$$F] of var $$T: ys);
predicate lex_leq(array [$$E] of var float: xs, array [$$F] of var float: ys);
predicate lex_leq(array [$$E] of var set of $$T: xs, array [$$F] of var set of $$T: ys);

%% seq_precede_chain.mzn
include "fzn_seq_precede_chain_int.mzn";
include "fzn_seq_precede_chain_int_reif.mzn";
include "fzn_seq_precede_chain_set.mzn";
include "fzn_seq_precede_chain_set_reif.mzn";

predicate fzn_seq_precede_chain_int(array [int] of var int: xs) :: native;

predicate fzn_seq_precede_chain_set(array [int] of var set of int: xs) :: native;

/** Positive values make their first appearances in `xs` in the order 1, 2, 3 and so on. */
predicate seq_precede_chain(array [int] of var int: xs);
predicate seq_precede_chain(array [int] of var set of int: xs);

%% strict_lex2.mzn
include "fzn_strict_lex2.mzn";
include "fzn_strict_lex2_reif.mzn";

predicate fzn_strict_lex2(array [int, int] of var int: xs) :: native;

/** Both the rows and the columns of `xs` ascend in dictionary order, without ties. */
predicate strict_lex2(array [$$E, $$F] of var $$T: xs);

%% value_precede.mzn
include "fzn_value_precede_int.mzn";
include "fzn_value_precede_int_reif.mzn";
include "fzn_value_precede_int_opt.mzn";
include "fzn_value_precede_set.mzn";
include "fzn_value_precede_set_reif.mzn";

predicate fzn_value_precede_int(int: before, int: after, array [int] of var int: xs) :: native;

predicate fzn_value_precede_int_opt(int: before, int: after, array [int] of var opt int: xs) :: native;

predicate fzn_value_precede_set(int: before, int: after, array [int] of var set of int: xs) :: native;

/** The value `after` may appear in `xs` only once `before` has appeared. */
predicate value_precede($$E: before, $$E: after, array [$$X] of var $$E: xs);
predicate value_precede($$E: before, $$E: after, array [$$X] of var opt $$E: xs);
/** The first set in `xs` to hold just one of `before` and `after`, if any, holds `before`. */
predicate value_precede($$E: before, $$E: after, array [$$X] of var set of $$E: xs);

%% value_precede_chain.mzn
include "fzn_value_precede_chain_int.mzn";
include "fzn_value_precede_chain_int_reif.mzn";
include "fzn_value_precede_chain_int_opt.mzn";
include "fzn_value_precede_chain_set.mzn";
include "fzn_value_precede_chain_set_reif.mzn";

predicate fzn_value_precede_chain_int(array [int] of int: order, array [int] of var int: xs) :: native;

predicate fzn_value_precede_chain_int_opt(array [int] of int: order, array [int] of var opt int: xs) :: native;

predicate fzn_value_precede_chain_set(array [int] of int: order, array [int] of var set of int: xs) :: native;

/** Each value in `order` may appear in `xs` only once the one listed ahead of it has appeared. */
predicate value_precede_chain(array [$$X] of $$E: order, array [$$Y] of var $$E: xs);
predicate value_precede_chain(array [$$X] of $$E: order, array [$$Y] of var opt $$E: xs);
/** Applies the set form of `value_precede` to each two neighbouring values in `order`. */
predicate value_precede_chain(array [$$X] of $$E: order, array [$$Y] of var set of $$E: xs);
define predicate value_precede_chain(array [$$X] of $$E: order, array [$$Y] of var opt $$E: xs) =
  assert(length(xs) > 0 \/ length(order) = 0, "`xs` must not be empty unless `order` is");

%% var_perm_sym.mzn
include "fzn_var_perm_sym.mzn";

predicate fzn_var_perm_sym(array [int] of var int: xs, array [int, int] of int: permutations) :: native;

/** No rearrangement of `xs` by a row of `permutations` comes before `xs` in dictionary order. */
predicate var_perm_sym(array [$$X] of var $$Y: xs, array [$$Z, $$X] of $$X: permutations);

%% var_sqr_sym.mzn
include "fzn_var_sqr_sym.mzn";

predicate fzn_var_sqr_sym(array [int, int] of var int: xs) :: native;

/** No rotation or mirror image of the square `xs` comes before `xs` in dictionary order. */
predicate var_sqr_sym(array [$$X, $$X] of var $$Y: xs);
define predicate var_sqr_sym(array [$$X, $$X] of var $$Y: xs) =
  assert(card(index_set_1of2(xs)) = card(index_set_2of2(xs)), "`xs` must be square, but has the index sets \(index_set_1of2(xs)) and \(index_set_2of2(xs))");
