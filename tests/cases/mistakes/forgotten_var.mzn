% A par declaration with a var definition is answered with `var`.
array [1..2] of var 0..9: xs;
int: a = sum(xs); % error: type-mismatch; needs `var` too
list of int: b = xs; % error: type-mismatch; needs `var` too
function int: c(var int: x) = x + 1; % error: type-mismatch; needs `var` too
constraint let { bool: t = xs[1] > 0 } in t; % error: type-mismatch; needs `var` too
tuple(int, int): d = (xs[1], 1); % error: type-mismatch; needs `var` too
