% A type-inst variable is the join of what the arguments give it.
function list of any $T: pair(any $T: a, any $T: b) = [a, b];
var bool: flag;
%? pair(1, 0.5)  =>  array [int] of float
%? pair(flag, 2)  =>  array [int] of var int
%? pair(<>, 2)  =>  array [int] of opt int
%? pair(1, "s")  =>  reject
