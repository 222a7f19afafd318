% A value that may be absent is answered with `default` and `deopt`.
var opt 1..3: slot;
opt int: limit;
predicate early(var int: t) = t < 2;
var int: a = slot; % error: type-mismatch; `deopt`
constraint early(slot); % error: type-mismatch; `default`
int: b = let { int: n = limit } in n; % error: type-mismatch; `deopt`
var 0..limit: c; % error: no-matching-overload; `deopt`
