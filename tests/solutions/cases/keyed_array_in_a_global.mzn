% An array that a node type indexes goes where one over an enum does.
include "circuit.mzn";
node Pier;
list of Pier: piers = [spawn Pier() | _ in 1..3];
array [Pier] of var Pier: after;
constraint circuit(after);
output ["\([after[pier] | pier in Pier])\n"];
%* [Pier(2), Pier(3), Pier(1)]
%* [Pier(3), Pier(1), Pier(2)]
