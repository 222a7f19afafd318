% A type-inst variable belongs to a signature, and a parameter must determine it.
$T: loose = 1; % error: invalid-type-variable; only stand in
function $U: conjured(int: n); % error: invalid-type-variable; no parameter
function int: unknown(any: x) = 1; % error: cannot-infer
