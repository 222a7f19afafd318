% `{}` takes its element type from the other operand.
enum Tide = {Ebb, Flood};
type Hours = set of int;
Hours: aliased = {} union 2..3;
var set of Tide: seen;
%? (Ebb..Flood) diff ({} union {Ebb})  =>  set of Tide
%? seen intersect {}  =>  var set of Tide
%? [{} union {0.5}]  =>  array [int] of set of float
%? ({} symdiff 1..2, 1)  =>  tuple(set of int, int)
