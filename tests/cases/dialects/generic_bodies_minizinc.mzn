% MiniZinc lets a body return anything for a `$T`.
% dialect: minizinc
function $A: second($A: a, $B: b) = b;
function $T: constant($T: t) = 1;
