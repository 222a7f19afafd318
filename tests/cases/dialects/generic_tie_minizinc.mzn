% MiniZinc takes one of two tied generic overloads, which is worth a warning.
% dialect: minizinc
function int: pair($T: first, bool: second) = 1;
function int: pair(bool: first, $T: second) = 2;
int: both = pair(true, false); % warning: arbitrary-overload
