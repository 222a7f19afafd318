% A comprehension may make an array of arrays.
type Line = list of var bool;
predicate lit(int: n) = let { var bool: b } in b;
list of Line: lines = [[lit(r * c) | c in 1..r] | r in 1..3];
%? lines[2][1]  =>  var bool
%? [[(r, c) | c in 1..2] | r in 1..2]  =>  array [int] of array [int] of tuple(int, int)
%? [[<>, r] | r in 1..2]  =>  array [int] of array [int] of opt int
%? lines[2, 1]  =>  reject
