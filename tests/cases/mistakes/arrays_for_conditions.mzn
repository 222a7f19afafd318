% An array of conditions is answered with `forall` and `exists`.
array [1..3] of var bool: on;
constraint on; % error: type-mismatch; `forall`
constraint [not b | b in on]; % error: type-mismatch; `forall`
constraint on -> false; % error: no-matching-overload; `exists`
var int: a = if on then 1 else 0 endif; % error: type-mismatch; `forall`
