% A decision that output must know is wrapped in `fix`.
% dialect: minizinc
var 1..2: x;
function string: label(int: n) = show(n);
output [if x > 1 then "big" else "small" endif]; % error: var-choice; fix(; fix
output [["one", "two"][x]]; % error: var-choice; fix(x); fix
output [label(x)]; % error: type-mismatch; fix(x); fix
output ["\(i)" | i in 1..2 where i = x]; % error: var-choice; fix
output [let { int: n = x } in label(n)]; % error: type-mismatch; fix
