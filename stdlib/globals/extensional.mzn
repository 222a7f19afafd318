% Global constraints given by tables, automata and decision diagrams.

%% cost_mdd.mzn
include "fzn_cost_mdd.mzn";
include "fzn_cost_mdd_reif.mzn";

predicate fzn_cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost) :: native;

/** The values `xs` trace a path through a decision diagram, whose edge costs add up to `total_cost`. */
predicate cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost);
define predicate cost_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: cost, array [int] of int: to, var int: total_cost) =
  assert(index_set(level) = 1..N, "`level` has the index set \(index_set(level)), but `N` is \(N), so it needs 1..\(N)")
  /\ assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(label) = 1..E, "`label` has the index set \(index_set(label)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(cost) = 1..E, "`cost` has the index set \(index_set(cost)), but `E` is \(E), so it needs 1..\(E)")
  /\ forall(i in index_set(from))(assert(from[i] in 1..N, "`from` holds \(from[i]) at index \(i), but the nodes are 1..\(N)"))
  /\ forall(i in index_set(to))(assert(to[i] in 0..N, "`to` holds \(to[i]) at index \(i), which is neither 0 nor one of the nodes 1..\(N)"))
  /\ forall(i in 1..E, below = if to[i] = 0 then length(xs) + 1 else level[to[i]] endif)(
    assert(below = level[from[i]] + 1, "`level` must rise by one along each edge, but edge \(i) leads from level \(level[from[i]]) to level \(below)"));

%% cost_regular.mzn
include "fzn_cost_regular.mzn";
include "fzn_cost_regular_reif.mzn";

predicate fzn_cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost) :: native;

/** The automaton `d` accepts the sequence `xs`, and the moves it makes cost `total_cost` in all. */
predicate cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost);
define predicate cost_regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F, array [int, int] of int: cost, var int: total_cost) =
  assert(Q > 0, "`Q` must be at least 1, but is \(Q)")
  /\ assert(S > 0, "`S` must allow at least one symbol")
  /\ assert(index_set_1of2(d) = 1..Q, "`d` has the rows \(index_set_1of2(d)), but `Q` is \(Q), so it needs 1..\(Q)")
  /\ assert(index_set_2of2(d) = 1..S, "`d` has the columns \(index_set_2of2(d)), but the symbols are 1..\(S)")
  /\ forall(q in 1..Q, s in 1..S)(assert(d[q, s] in 0..Q, "`d` holds \(d[q, s]) at [\(q), \(s)], which is neither 0 nor one of the states 1..\(Q)"))
  /\ assert(q0 in 1..Q, "`q0` is \(q0), but the states are 1..\(Q)")
  /\ assert(F subset 1..Q, "`F` is \(F), but the states are 1..\(Q)")
  /\ assert(index_set_1of2(cost) = index_set_1of2(d) /\ index_set_2of2(cost) = index_set_2of2(d), "`cost` has the index sets \(index_set_1of2(cost)) and \(index_set_2of2(cost)), but `d` has \(index_set_1of2(d)) and \(index_set_2of2(d))");

%% mdd.mzn
include "fzn_mdd.mzn";
include "fzn_mdd_reif.mzn";

predicate fzn_mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

/** The values `xs` label a path from top to bottom of a deterministic decision diagram. */
predicate mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to);
define predicate mdd(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) =
  assert(index_set(level) = 1..N, "`level` has the index set \(index_set(level)), but `N` is \(N), so it needs 1..\(N)")
  /\ assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ forall(i in index_set(from))(assert(from[i] in 1..N, "`from` holds \(from[i]) at index \(i), but the nodes are 1..\(N)"))
  /\ forall(i in index_set(to))(assert(to[i] in 0..N, "`to` holds \(to[i]) at index \(i), which is neither 0 nor one of the nodes 1..\(N)"))
  /\ forall(i in 1..E, below = if to[i] = 0 then length(xs) + 1 else level[to[i]] endif)(
    assert(below = level[from[i]] + 1, "`level` must rise by one along each edge, but edge \(i) leads from level \(level[from[i]]) to level \(below)"));

%% mdd_nondet.mzn
include "fzn_mdd_nondet.mzn";
include "fzn_mdd_nondet_reif.mzn";

predicate fzn_mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) :: native;

/** Like `mdd`, but several edges out of one node may carry the same value. */
predicate mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to);
define predicate mdd_nondet(array [int] of var int: xs, int: N, array [int] of int: level, int: E, array [int] of int: from, array [int] of set of int: label, array [int] of int: to) =
  assert(index_set(level) = 1..N, "`level` has the index set \(index_set(level)), but `N` is \(N), so it needs 1..\(N)")
  /\ assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ forall(i in index_set(from))(assert(from[i] in 1..N, "`from` holds \(from[i]) at index \(i), but the nodes are 1..\(N)"))
  /\ forall(i in index_set(to))(assert(to[i] in 0..N, "`to` holds \(to[i]) at index \(i), which is neither 0 nor one of the nodes 1..\(N)"))
  /\ forall(i in 1..E, below = if to[i] = 0 then length(xs) + 1 else level[to[i]] endif)(
    assert(below = level[from[i]] + 1, "`level` must rise by one along each edge, but edge \(i) leads from level \(level[from[i]]) to level \(below)"));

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
define predicate regular(array [int] of var int: xs, int: Q, int: S, array [int, int] of int: d, int: q0, set of int: F) =
  regular(xs, Q, 1..S, d, q0, F);
define predicate regular(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of int: d, int: q0, set of int: F) =
  assert(Q > 0, "`Q` must be at least 1, but is \(Q)")
  /\ assert(card(S) > 0, "`S` must allow at least one symbol")
  /\ assert(index_set_1of2(d) = 1..Q, "`d` has the rows \(index_set_1of2(d)), but `Q` is \(Q), so it needs 1..\(Q)")
  /\ assert(index_set_2of2(d) = S, "`d` has the columns \(index_set_2of2(d)), but the symbols are \(S)")
  /\ forall(q in 1..Q, s in S)(assert(d[q, s] in 0..Q, "`d` holds \(d[q, s]) at [\(q), \(s)], which is neither 0 nor one of the states 1..\(Q)"))
  /\ assert(q0 in 1..Q, "`q0` is \(q0), but the states are 1..\(Q)")
  /\ assert(F subset 1..Q, "`F` is \(F), but the states are 1..\(Q)");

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
define predicate regular_nfa(array [int] of var int: xs, int: Q, int: S, array [int, int] of set of int: d, int: q0, set of int: F) =
  regular_nfa(xs, Q, 1..S, d, q0, F);
define predicate regular_nfa(array [int] of var int: xs, int: Q, set of int: S, array [int, int] of set of int: d, int: q0, set of int: F) =
  assert(Q > 0, "`Q` must be at least 1, but is \(Q)")
  /\ assert(card(S) > 0, "`S` must allow at least one symbol")
  /\ assert(index_set_1of2(d) = 1..Q, "`d` has the rows \(index_set_1of2(d)), but `Q` is \(Q), so it needs 1..\(Q)")
  /\ assert(index_set_2of2(d) = S, "`d` has the columns \(index_set_2of2(d)), but the symbols are \(S)")
  /\ forall(q in 1..Q, s in S)(assert(d[q, s] subset 1..Q, "`d` holds \(d[q, s]) at [\(q), \(s)], but the states are 1..\(Q)"))
  /\ assert(q0 in 1..Q, "`q0` is \(q0), but the states are 1..\(Q)")
  /\ assert(F subset 1..Q, "`F` is \(F), but the states are 1..\(Q)");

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
define predicate table(array [$$E] of var opt int: xs, array [$$X, $$E] of opt int: tuples) =
  assert(index_set_2of2(tuples) = index_set(xs), "`tuples` has the columns \(index_set_2of2(tuples)), but `xs` has the index set \(index_set(xs))");
