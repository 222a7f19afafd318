% Each `$T` of a body is a type of its own.
% dialect: extended
function $A: second($A: a, $B: b) = b; % error: type-mismatch
function $T: constant($T: t) = 1; % error: type-mismatch
