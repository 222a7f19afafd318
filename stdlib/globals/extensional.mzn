%% cost_mdd.mzn
include "fzn_cost_mdd.mzn";
include "fzn_cost_mdd_reif.mzn";

predicate fzn_cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost) :: native;

predicate cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost);

%% cost_regular.mzn
include "fzn_cost_regular.mzn";
include "fzn_cost_regular_reif.mzn";

predicate fzn_cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost) :: native;

predicate cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost);

%% mdd.mzn
include "fzn_mdd.mzn";
include "fzn_mdd_reif.mzn";

predicate fzn_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

predicate mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to);

%% mdd_nondet.mzn
include "fzn_mdd_nondet.mzn";
include "fzn_mdd_nondet_reif.mzn";

predicate fzn_mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

predicate mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to);

%% regular.mzn
include "fzn_regular.mzn";
include "fzn_regular_reif.mzn";
include "fzn_regular_set.mzn";
include "fzn_regular_set_reif.mzn";

opt bool: fzn_regular_is_decomposed :: native;

opt bool: fzn_regular_set_is_decomposed :: native;

predicate fzn_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F) :: native;

predicate fzn_regular_set(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of int: d, int: q0, set of int: F) :: native;

predicate regular(array [$$X] of var $$Val: xs, array [$$State, $$Val] of opt $$State: d, $$State: q0, set of $$State: F);
predicate regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F);
predicate regular(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of int: d, int: q0, set of int: F);

%% regular_nfa.mzn
include "fzn_regular_nfa.mzn";
include "fzn_regular_nfa_reif.mzn";
include "fzn_regular_nfa_set.mzn";
include "fzn_regular_nfa_set_reif.mzn";

predicate fzn_regular_nfa(array [int] of var int: xs, int: Q, int: S, array [int, int] of set of int: d, int: q0, set of int: F) :: native;

predicate regular_nfa(array [$$X] of var $$Val: xs, array [$$State, $$Val] of set of $$State: d, $$State: q0, set of $$State: F);
predicate regular_nfa(array [int] of var int: xs, int: Q, int: S, array [int, int] of set of int: d, int: q0, set of int: F);
predicate regular_nfa(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of set of int: d, int: q0, set of int: F);

%% regular_regexp.mzn
include "fzn_regular_regexp.mzn";
include "regular.mzn";

predicate regular(array [int] of var $$E: xs, string: regexp);

%% table.mzn
include "fzn_table_bool.mzn";
include "fzn_table_bool_reif.mzn";
include "fzn_table_int.mzn";
include "fzn_table_int_reif.mzn";
include "fzn_table_int_opt.mzn";

predicate fzn_table_bool(array [int] of var bool: xs, array [int, int] of bool: tuples) :: native;

predicate fzn_table_int(array [int] of var int: xs, array [int, int] of int: tuples) :: native;

predicate fzn_table_int_opt(array [int] of var opt int: xs, array [int, int] of opt int: tuples) :: native;

predicate table(array [$$E] of var bool: xs, array [$$X, $$E] of bool: tuples);
predicate table(array [$$E] of var int: xs, array [$$X, $$E] of int: tuples);
predicate table(array [$$E] of var opt int: xs, array [$$X, $$E] of opt int: tuples);
