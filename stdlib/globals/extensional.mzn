% Global constraints given by tables, automata and decision diagrams.

%% cost_mdd.mzn
include "fzn_cost_mdd.mzn";
include "fzn_cost_mdd_reif.mzn";

predicate fzn_cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost) :: native;

/** The values `xs` trace a path through a decision diagram, whose edge costs add up to `total_cost`. */
predicate cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost);

%% cost_regular.mzn
include "fzn_cost_regular.mzn";
include "fzn_cost_regular_reif.mzn";

predicate fzn_cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost) :: native;

/** The automaton `d` accepts the sequence `xs`, and the moves it makes cost `total_cost` in all. */
predicate cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost);

%% mdd.mzn
include "fzn_mdd.mzn";
include "fzn_mdd_reif.mzn";

predicate fzn_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

/** The values `xs` label a path from top to bottom of a deterministic decision diagram. */
predicate mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to);

%% mdd_nondet.mzn
include "fzn_mdd_nondet.mzn";
include "fzn_mdd_nondet_reif.mzn";

predicate fzn_mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

/** Like `mdd`, but several edges out of one node may carry the same value. */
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

/** Reading `xs` takes the automaton with transitions `d` from state `q0` to a state in `F`. */
predicate regular(array [$$X] of var $$Val: xs, array [$$State, $$Val] of opt $$State: d, $$State: q0, set of $$State: F);
predicate regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F);
predicate regular(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of int: d, int: q0, set of int: F);

%% regular_nfa.mzn
include "fzn_regular_nfa.mzn";
include "fzn_regular_nfa_reif.mzn";
include "fzn_regular_nfa_set.mzn";
include "fzn_regular_nfa_set_reif.mzn";

predicate fzn_regular_nfa(array [int] of var int: xs, int: Q, int: S, array [int, int] of set of int: d, int: q0, set of int: F) :: native;

/** Reading `xs` can take the nondeterministic automaton `d` from state `q0` to a state in `F`. */
predicate regular_nfa(array [$$X] of var $$Val: xs, array [$$State, $$Val] of set of $$State: d, $$State: q0, set of $$State: F);
predicate regular_nfa(array [int] of var int: xs, int: Q, int: S, array [int, int] of set of int: d, int: q0, set of int: F);
predicate regular_nfa(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of set of int: d, int: q0, set of int: F);

%% regular_regexp.mzn
include "fzn_regular_regexp.mzn";
include "regular.mzn";

/** The sequence `xs` matches the regular expression `regexp`. */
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

/** The values `xs` equal one of the rows of `tuples`. */
predicate table(array [$$E] of var bool: xs, array [$$X, $$E] of bool: tuples);
predicate table(array [$$E] of var int: xs, array [$$X, $$E] of int: tuples);
/** The values `xs` match one of the rows of `tuples`, where `<>` on either side matches anything. */
predicate table(array [$$E] of var opt int: xs, array [$$X, $$E] of opt int: tuples);
