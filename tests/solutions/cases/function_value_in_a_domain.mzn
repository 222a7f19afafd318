function int: at_one(op(int: (int)): f) = f(1);
enum Bay = B(1..at_one(lambda (n) => n + 1));
var 2..at_one(lambda (n) => 2 * n): x;
var Bay: bay;
output ["\(x) \(bay)\n"];
%* 2 B(1)
%* 2 B(2)
