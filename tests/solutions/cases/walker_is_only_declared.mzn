% A walker that nothing spawns is no obstacle.
node Pier;
walker Inspector visits Pier;
list of Pier: piers = [spawn Pier() | _ in 1..2];
var Pier: pier;
output ["\(pier)\n"];
%* Pier(1)
%* Pier(2)
