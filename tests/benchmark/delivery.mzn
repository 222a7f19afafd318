% Vans deliver to customers within time windows. The benchmark compiles this to FlatZinc.
include "globals.mzn";

int: customers = 70;
int: vans = 8;
int: capacity = 90;
int: horizon = 2000;

% Each van has a start and an end, which are stops too.
set of int: Customer = 1..customers;
set of int: Van = 1..vans;
set of int: Stop = 1..customers + 2 * vans;
function int: start(int: v) = customers + v;
function int: finish(int: v) = customers + vans + v;

array [Stop] of int: east = [if s in Customer then s * 37 mod 101 else 50 endif | s in Stop];
array [Stop] of int: north = [if s in Customer then s * s mod 97 else 50 endif | s in Stop];
array [Customer] of int: demand = [1 + c * 7 mod 9 | c in Customer];
array [Customer] of int: opens = [c * 53 mod 900 | c in Customer];
function int: distance(int: a, int: b) = abs(east[a] - east[b]) + abs(north[a] - north[b]);

array [Stop] of var Stop: next;
array [Stop] of var Van: van;
array [Stop] of var 0..horizon: arrival;
array [Van] of var 0..capacity: load;

constraint circuit(next);
constraint bin_packing_load(load, [van[c] | c in Customer], demand);
constraint forall(v in Van)(
  van[start(v)] = v /\ van[finish(v)] = v /\ next[finish(v)] = start(v mod vans + 1)
);
constraint forall(c in Customer)(arrival[c] in opens[c]..opens[c] + 600);
constraint forall(a in 1..customers + vans, b in Stop where a != b)(
  next[a] = b -> van[a] = van[b] /\ arrival[a] + distance(a, b) <= arrival[b]
);

solve :: int_search(next, first_fail, indomain_min)
  minimize sum(a in Stop)([distance(a, b) | b in Stop][next[a]]);
