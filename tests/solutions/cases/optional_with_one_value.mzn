enum Leave = {Rest};
array [Leave] of int: days = [2];
var opt Leave: away;
var bool: is_long = exists(a in [away, away] where a isa Leave)(forall(n in [days[a]] where n > 1)(true));
output ["\(away) \(is_long)\n"];
%* <> false
%* Rest true
