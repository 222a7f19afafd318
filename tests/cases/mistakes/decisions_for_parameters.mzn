% A decision as an argument that must be fixed is named in the help.
include "table.mzn";
var 1..3: x;
predicate roomy(int: n) = n > 1;
constraint roomy(x + 1); % error: type-mismatch; the function's parameter needs `var`
any: a = set2array({x}); % error: type-mismatch; known before solving
constraint table([x], [| x |]); % error: no-matching-overload; solver chooses `x`
