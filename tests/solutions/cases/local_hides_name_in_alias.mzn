% The alias and the default mean the top-level `top`, wherever they are used.
int: top = 2;
type Low = 1..top;
node Shelf { int: height = top };
Shelf: shelf = let { int: top = 7 } in spawn Shelf();
var 1..4: level;
constraint forall(top in [4])(level isa Low);
output ["\(level) \(shelf.height)\n"];
%* 1 2
%* 2 2
