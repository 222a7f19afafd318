% MiniZinc overlooks an undefined argument of a function that gives no decision.
var 0..1: d;
constraint (lambda (var int: unused) => 2)(1 div d) = 2;
output ["\(d)\n"];
%* 1
