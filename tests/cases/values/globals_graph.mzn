% What the graph constraints require of their nodes and edges.
% values
include "globals.mzn";

array [1..2] of int: tail = [1, 2];
array [1..2] of int: head = [2, 3];
array [1..3] of var bool: node;
array [1..2] of var bool: edge;
array [1..2] of var 0..5: flow;
var 1..3: top;
var 0..50: total;

constraint network_flow([| 1, 2 | 2, 3 |], [1, 0, -1], flow);
constraint network_flow_cost([| 1, 2 | 2, 3 |], [1, 0, -1], [1, 1], flow, total);
constraint network_flow([| 1, 2 |], [1, 0, -1], flow); % error: unmet-requirement; `flow`
constraint network_flow([| 1, 2 | 2, 4 |], [1, 0, -1], flow); % error: unmet-requirement; `arcs` holds 4; 1..3
constraint network_flow([| 1, 2, 3 | 2, 3, 1 |], [1, 0, -1], flow); % error: unmet-requirement; `arcs`
constraint network_flow(array2d(1..0, 1..2, []), [0], []); % error: unmet-requirement; `arcs` must not be empty
constraint network_flow_cost([| 0, 2 | 2, 3 |], [1, 0, -1], [1, 1], flow, total); % error: unmet-requirement; `arcs` holds 0
constraint network_flow_cost([| 1, 2 | 2, 3 |], [1, 0, -1], [1], flow, total); % error: unmet-requirement; `weight`

% Given `N` and `E`, the arrays count from 1.
constraint subgraph(3, 2, tail, head, node, edge);
constraint path(3, 2, tail, head, top, 3, node, edge);
constraint tree(3, 2, tail, head, top, node, edge);
constraint reachable(3, 2, tail, head, top, node, edge);
constraint bounded_path(3, 2, tail, head, [1, 1], top, 3, node, edge, total);
constraint steiner(3, 2, tail, head, [1, 1], node, edge, total);
constraint weighted_spanning_tree(3, 2, tail, head, [1, 1], edge, total);
constraint subgraph(4, 2, tail, head, node, edge); % error: unmet-requirement; `ns`; 1..4
constraint path(3, 3, tail, head, top, 3, node, edge); % error: unmet-requirement; `from`
constraint tree(3, 2, tail, [2], top, node, edge); % error: unmet-requirement; `to`
constraint reachable(3, 2, tail, head, top, node, node); % error: unmet-requirement; `es`
constraint bounded_path(3, 2, tail, head, [1], top, 3, node, edge, total); % error: unmet-requirement; `w`
constraint steiner(3, 2, tail, head, [0: 1, 1], node, edge, total); % error: unmet-requirement; `w`
constraint weighted_spanning_tree(3, 2, tail, head, [1, 1], node, total); % error: unmet-requirement; `es`

% Otherwise the edge arrays agree, and name nodes of `ns`.
constraint subgraph(tail, head, node, edge);
constraint dpath(tail, head, top, 3, node, edge);
constraint dtree(tail, head, top, node, edge);
constraint dreachable(tail, head, top, node, edge);
constraint connected(tail, head, node, edge);
constraint dag(tail, head, node, edge);
constraint bounded_dpath(tail, head, [1, 1], top, 3, node, edge, total);
constraint weighted_spanning_tree(tail, head, [1, 1], edge, total);
constraint subgraph(tail, [2, 4], node, edge); % error: unmet-requirement; `to` holds 4
constraint path([0, 2], head, top, 3, node, edge); % error: unmet-requirement; `from` holds 0
constraint tree(tail, [2], top, node, edge); % error: unmet-requirement; `to`
constraint reachable(tail, head, top, node, node); % error: unmet-requirement; `es`
constraint connected(tail, head, edge, edge); % error: unmet-requirement; `to` holds 3
constraint dag(tail, head, node, node); % error: unmet-requirement; `es`
constraint bounded_path(tail, head, [1], top, 3, node, edge, total); % error: unmet-requirement; `w`
constraint weighted_spanning_tree(tail, head, [1], edge, total); % error: unmet-requirement; `w`
