% dialect: minizinc
% To MiniZinc, a type-inst variable stands for indices or for a value, and never for both.
function int: both(array [$X] of $X: xs); % error: invalid-type-variable; both
