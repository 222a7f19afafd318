% A keyed array is invariant in its key, covariant in its element, and indexed by subtypes.
% dialect: extended
node Plant;
node Tree : Plant;
array [Plant] of Tree: nearest;
array [Tree] of int: rings;
Plant: plant;
Tree: tree;
array [Plant] of var Plant: widened = nearest;
array [Tree] of Tree: a = nearest; % error: type-mismatch; same key
array [Plant] of int: b = rings; % error: type-mismatch; same key
array [Plant] of Tree: c = widened; % error: type-mismatch
int: d = rings[plant]; % error: type-mismatch; isa
int: e = rings[1]; % error: type-mismatch; Tree
%? nearest[tree]  =>  Tree
%? [t: rings[t] / 2 | t in Tree]  =>  array [Tree] of float
