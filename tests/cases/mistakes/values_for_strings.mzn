% A value where a string is needed is wrapped in `show`.
var 1..3: x;
array [1..2] of var 1..3: xs;
output [x]; % error: type-mismatch; show(x); fix
output ["x is ", x, " of ", 3]; % error: no-common-type; show(x); fix
output ["x is " ++ x]; % error: no-matching-overload; show(x); fix
output [xs[i] | i in 1..2]; % error: type-mismatch; show(xs[i]); fix
output xs; % error: type-mismatch; show(xs); fix
output x; % error: type-mismatch; show(x); fix
output [if true then x else "-" endif]; % error: no-common-type; fix
string: a = 1 ++ "st"; % error: no-matching-overload; show(1); fix
