% A call outside the parameter's domain is undefined, so its negation holds.
var 0..3: size;
op(var int: (var 1..2)): double = lambda (var int: amount) => 2 * amount;
constraint not (double(size) >= 4);
output ["\(size)\n"];
%* 0
%* 1
%* 3
