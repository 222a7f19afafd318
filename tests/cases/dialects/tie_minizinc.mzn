% A call that two overloads fit equally gets MiniZinc's choice, and a warning.
% dialect: minizinc
function int: split(int: a, float: b) = 1;
function int: split(float: a, int: b) = 2;
int: tie = split(1, 1); % warning: arbitrary-overload
%? split(1, 1)  =>  int
