% `Stairs` is not floor 1.
enum Way = {Stairs};
var (Way | 1..2): stop;
var int: wait = if stop isa int then 5 * stop else 0 endif;
output ["\(stop) \(wait)\n"];
%* Stairs 0
%* 1 5
%* 2 10
