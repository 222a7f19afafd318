var 1..1: g;
op(var int: (var int)): f = lambda (var int: unused) => sum([2 | _ in [g, g]]);
output ["\(f(0))\n"];
%* 4
