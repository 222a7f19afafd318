% A closure reads the names where it is written, and not those where it is called.
var 1..2: step;
function op(var int: (var int)): twice(op(var int: (var int)): step) = lambda (at) => step(step(at));
var int: reached = let {
  op(var int: (var int)): advance = lambda (at) => at + step;
} in sum(step in [100])(twice(advance)(step));
output ["\(step) \(reached)\n"];
%* 1 102
%* 2 104
