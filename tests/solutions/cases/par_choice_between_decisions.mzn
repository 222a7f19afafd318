% MiniZinc is weak at a par `if` between tuples that hold decisions.
bool: is_open = true;
var 1..3: hour;
tuple(var int, int) | string: visit = if is_open then (hour, 2) else "closed" endif;
constraint case visit of (from, length) => from + length <= 4, _ => false endcase;
output ["\(hour)\n"];
%* 1
%* 2
