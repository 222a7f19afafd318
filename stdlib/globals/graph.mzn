% Global constraints on paths, trees, circuits and flows.
% Edge `e` runs from `from[e]` to `to[e]`; `ns` and `es` say which nodes and edges are chosen.

%% bounded_path.mzn
include "fzn_bounded_path_int.mzn";
include "fzn_bounded_path_int_reif.mzn";
include "fzn_bounded_path_enum.mzn";
include "fzn_bounded_path_enum_reif.mzn";
include "fzn_bounded_dpath_int.mzn";
include "fzn_bounded_dpath_int_reif.mzn";
include "fzn_bounded_dpath_enum.mzn";
include "fzn_bounded_dpath_enum_reif.mzn";

predicate fzn_bounded_dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;
predicate fzn_bounded_dpath(array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;

predicate fzn_bounded_path(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;
predicate fzn_bounded_path(array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;

/** The chosen edges `es` form a directed path from `source` to `sink` weighing exactly `weight_bound`. */
predicate bounded_dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
predicate bounded_dpath(array [int] of $$N: from, array [int] of $$N: to, array [int] of int: w, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
define predicate bounded_dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(w) = 1..E, "`w` has the index set \(index_set(w)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");
define predicate bounded_dpath(array [int] of $$N: from, array [int] of $$N: to, array [int] of int: w, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(w) = index_set(from), "`w` has the index set \(index_set(w)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

/** The chosen edges `es` form an undirected path from `source` to `sink` weighing exactly `weight_bound`. */
predicate bounded_path(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
predicate bounded_path(array [int] of $$N: from, array [int] of $$N: to, array [int] of int: w, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
define predicate bounded_path(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  bounded_dpath(N, E, from, to, w, source, sink, ns, es, weight_bound);
define predicate bounded_path(array [int] of $$N: from, array [int] of $$N: to, array [int] of int: w, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  bounded_dpath(from, to, w, source, sink, ns, es, weight_bound);

%% circuit.mzn
include "fzn_circuit.mzn";
include "fzn_circuit_reif.mzn";

predicate fzn_circuit(array [int] of var int: xs) :: native;

/** Going from each `i` to `xs[i]` makes a single loop that visits every index. */
predicate circuit(array [$$E] of var $$E: xs);

%% circuit_opt.mzn
include "fzn_circuit_opt.mzn";
include "fzn_circuit_opt_reif.mzn";

predicate fzn_circuit_opt(array [int] of var opt int: xs) :: native;

/** Going from each `i` to `xs[i]` makes a single loop through the indices whose element occurs. */
predicate circuit(array [$$E] of var opt $$E: xs);

%% connected.mzn
include "fzn_connected.mzn";
include "fzn_connected_reif.mzn";
include "fzn_dconnected.mzn";
include "fzn_dconnected_reif.mzn";

predicate fzn_connected(array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) :: native;

predicate fzn_dconnected(array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** Some chosen node reaches all the chosen nodes `ns` along the chosen directed edges `es`. */
predicate dconnected(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate dconnected(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

/** The chosen nodes `ns` and undirected edges `es` form a single piece. */
predicate connected(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate connected(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  dconnected(from, to, ns, es);

%% dag.mzn
include "fzn_dag.mzn";
include "fzn_dag_reif.mzn";

predicate fzn_dag(array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** The chosen nodes `ns` and directed edges `es` contain no cycle. */
predicate dag(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate dag(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

%% network_flow.mzn
include "fzn_network_flow.mzn";
include "fzn_network_flow_reif.mzn";
include "fzn_network_flow_cost.mzn";
include "fzn_network_flow_cost_reif.mzn";

predicate fzn_network_flow(array [int, 1..2] of int: arcs, array [int] of int: balance, array [int] of var int: flow) :: native;

predicate fzn_network_flow_cost(array [int, 1..2] of int: arcs, array [int] of int: balance, array [int] of int: weight, array [int] of var int: flow, var int: total_cost) :: native;

/** At each node, the `flow` leaving along `arcs` minus the flow arriving equals its `balance`. */
predicate network_flow(array [$$E, 1..2] of $$N: arcs, array [$$N] of int: balance, array [$$E] of var int: flow);
define predicate network_flow(array [$$E, int] of $$N: arcs, array [$$N] of int: balance, array [$$E] of var int: flow) =
  assert(index_set_2of2(arcs) = 1..2, "`arcs` has the columns \(index_set_2of2(arcs)), but needs 1..2")
  /\ assert(index_set(flow) = index_set_1of2(arcs), "`flow` has the index set \(index_set(flow)), but `arcs` has the rows \(index_set_1of2(arcs))")
  /\ assert(length(arcs) > 0, "`arcs` must not be empty")
  /\ forall(i in index_set_1of2(arcs), end in 1..2)(
    assert(arcs[i, end] in index_set(balance), "`arcs` holds \(arcs[i, end]) at [\(i), \(end)], but `balance` has the index set \(index_set(balance))"));

/** A `network_flow` whose `total_cost` adds up each arc's `flow` times its `weight`. */
predicate network_flow_cost(array [$$E, 1..2] of $$N: arcs, array [$$N] of int: balance, array [$$E] of int: weight, array [$$E] of var int: flow, var int: total_cost);
define predicate network_flow_cost(array [$$E, int] of $$N: arcs, array [$$N] of int: balance, array [$$E] of int: weight, array [$$E] of var int: flow, var int: total_cost) =
  network_flow(arcs, balance, flow)
  /\ assert(index_set(weight) = index_set_1of2(arcs), "`weight` has the index set \(index_set(weight)), but `arcs` has the rows \(index_set_1of2(arcs))");

%% path.mzn
include "fzn_path_int.mzn";
include "fzn_path_int_reif.mzn";
include "fzn_path_enum.mzn";
include "fzn_path_enum_reif.mzn";
include "fzn_dpath_int.mzn";
include "fzn_dpath_int_reif.mzn";
include "fzn_dpath_enum.mzn";
include "fzn_dpath_enum_reif.mzn";

predicate fzn_path(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_path(array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) :: native;

predicate fzn_dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_dpath(array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** The chosen nodes `ns` and edges `es` form a directed path from `source` to `sink`. */
predicate dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es);
predicate dpath(array [int] of $$N: from, array [int] of $$N: to, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es);
define predicate dpath(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");
define predicate dpath(array [int] of $$N: from, array [int] of $$N: to, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

/** The chosen nodes `ns` and edges `es` form an undirected path from `source` to `sink`. */
predicate path(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es);
predicate path(array [int] of $$N: from, array [int] of $$N: to, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es);
define predicate path(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: source, var int: sink, array [int] of var bool: ns, array [int] of var bool: es) =
  dpath(N, E, from, to, source, sink, ns, es);
define predicate path(array [int] of $$N: from, array [int] of $$N: to, var $$N: source, var $$N: sink, array [$$N] of var bool: ns, array [int] of var bool: es) =
  dpath(from, to, source, sink, ns, es);

%% reachable.mzn
include "fzn_reachable_int.mzn";
include "fzn_reachable_int_reif.mzn";
include "fzn_reachable_enum.mzn";
include "fzn_reachable_enum_reif.mzn";
include "fzn_dreachable_int.mzn";
include "fzn_dreachable_int_reif.mzn";
include "fzn_dreachable_enum.mzn";
include "fzn_dreachable_enum_reif.mzn";

predicate fzn_dreachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_dreachable(array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;

predicate fzn_reachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_reachable(array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** Every chosen node in `ns` can be reached from `root` along the chosen directed edges `es`. */
predicate dreachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es);
predicate dreachable(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate dreachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");
define predicate dreachable(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

/** Every chosen node in `ns` can be reached from `root` along the chosen undirected edges `es`. */
predicate reachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es);
predicate reachable(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate reachable(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) =
  dreachable(N, E, from, to, root, ns, es);
define predicate reachable(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  dreachable(from, to, root, ns, es);

%% steiner.mzn
include "fzn_steiner.mzn";
include "fzn_steiner_reif.mzn";
include "fzn_dsteiner.mzn";
include "fzn_dsteiner_reif.mzn";
include "weighted_spanning_tree.mzn";

predicate fzn_dsteiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;

predicate fzn_steiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) :: native;

/** The chosen `ns` and `es` form a directed tree from `root` weighing exactly `weight_bound`. */
predicate dsteiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
define predicate dsteiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(w) = 1..E, "`w` has the index set \(index_set(w)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");

/** The chosen `ns` and `es` form an undirected tree weighing exactly `weight_bound`. */
predicate steiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound);
define predicate steiner(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: ns, array [int] of var bool: es, var int: weight_bound) =
  dsteiner(N, E, from, to, w, 1, ns, es, weight_bound);

%% subcircuit.mzn
include "fzn_subcircuit.mzn";
include "fzn_subcircuit_reif.mzn";

predicate fzn_subcircuit(array [int] of var int: xs) :: native;

/** Going from each `i` to `xs[i]` makes at most one loop; indices left out have `xs[i] = i`. */
predicate subcircuit(array [$$E] of var $$E: xs);

%% subgraph.mzn
include "fzn_subgraph_int.mzn";
include "fzn_subgraph_int_reif.mzn";
include "fzn_subgraph_enum.mzn";
include "fzn_subgraph_enum_reif.mzn";

predicate fzn_subgraph(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_subgraph(array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** Both ends of every chosen edge in `es` are chosen in `ns`. */
predicate subgraph(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es);
predicate subgraph(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate subgraph(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of var bool: ns, array [int] of var bool: es) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");
define predicate subgraph(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

%% tree.mzn
include "fzn_tree_int.mzn";
include "fzn_tree_int_reif.mzn";
include "fzn_tree_enum.mzn";
include "fzn_tree_enum_reif.mzn";
include "fzn_dtree_int.mzn";
include "fzn_dtree_int_reif.mzn";
include "fzn_dtree_enum.mzn";
include "fzn_dtree_enum_reif.mzn";

predicate fzn_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_tree(array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;

predicate fzn_dtree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;
predicate fzn_dtree(array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) :: native;

/** The chosen nodes `ns` and edges `es` form a tree whose edges lead away from `root`. */
predicate dtree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es);
predicate dtree(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate dtree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(ns) = 1..N, "`ns` has the index set \(index_set(ns)), but `N` is \(N), so it needs 1..\(N)");
define predicate dtree(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))")
  /\ forall(i in index_set(from))(assert(from[i] in index_set(ns), "`from` holds \(from[i]) at index \(i), but `ns` has the index set \(index_set(ns))"))
  /\ forall(i in index_set(to))(assert(to[i] in index_set(ns), "`to` holds \(to[i]) at index \(i), but `ns` has the index set \(index_set(ns))"));

/** The chosen nodes `ns` and edges `es` form an undirected tree that includes `root`. */
predicate tree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es);
predicate tree(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es);
define predicate tree(int: N, int: E, array [int] of int: from, array [int] of int: to, var int: root, array [int] of var bool: ns, array [int] of var bool: es) =
  dtree(N, E, from, to, root, ns, es);
define predicate tree(array [$$E] of $$N: from, array [$$E] of $$N: to, var $$N: root, array [$$N] of var bool: ns, array [$$E] of var bool: es) =
  dtree(from, to, root, ns, es);

%% weighted_spanning_tree.mzn
include "fzn_wst.mzn";
include "fzn_wst_reif.mzn";
include "fzn_dwst.mzn";
include "fzn_dwst_reif.mzn";

predicate fzn_dwst(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: es, var int: weight_bound) :: native;

predicate fzn_wst(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: es, var int: weight_bound) :: native;

/** The chosen edges `es` form a directed tree from `root` to all nodes, weighing exactly `weight_bound`. */
predicate d_weighted_spanning_tree(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$E] of int: w, var $$N: root, array [$$E] of var bool: es, var int: weight_bound);
predicate d_weighted_spanning_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: es, var int: weight_bound);
define predicate d_weighted_spanning_tree(array [$$E] of $$N: from, array [$$E] of $$N: to, array [$$E] of int: w, var $$N: root, array [$$E] of var bool: es, var int: weight_bound) =
  assert(index_set(to) = index_set(from), "`to` has the index set \(index_set(to)), but `from` has \(index_set(from))")
  /\ assert(index_set(w) = index_set(from), "`w` has the index set \(index_set(w)), but `from` has \(index_set(from))")
  /\ assert(index_set(es) = index_set(from), "`es` has the index set \(index_set(es)), but `from` has \(index_set(from))");
define predicate d_weighted_spanning_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, var int: root, array [int] of var bool: es, var int: weight_bound) =
  assert(index_set(from) = 1..E, "`from` has the index set \(index_set(from)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(to) = 1..E, "`to` has the index set \(index_set(to)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(w) = 1..E, "`w` has the index set \(index_set(w)), but `E` is \(E), so it needs 1..\(E)")
  /\ assert(index_set(es) = 1..E, "`es` has the index set \(index_set(es)), but `E` is \(E), so it needs 1..\(E)");

/** The chosen edges `es` form an undirected tree over all nodes, weighing exactly `weight_bound`. */
predicate weighted_spanning_tree(array [$$E] of int: from, array [$$E] of int: to, array [$$E] of int: w, array [$$E] of var bool: es, var int: weight_bound);
predicate weighted_spanning_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: es, var int: weight_bound);
define predicate weighted_spanning_tree(array [$$E] of int: from, array [$$E] of int: to, array [$$E] of int: w, array [$$E] of var bool: es, var int: weight_bound) =
  d_weighted_spanning_tree(from, to, w, 1, es, weight_bound);
define predicate weighted_spanning_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: es, var int: weight_bound) =
  d_weighted_spanning_tree(N, E, from, to, w, 1, es, weight_bound);
