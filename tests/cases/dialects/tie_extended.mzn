% A call that two overloads fit equally is an error that lists both.
% dialect: extended
function int: split(int: a, float: b) = 1;
function int: split(float: a, int: b) = 2;
int: tie = split(1, 1); % error: ambiguous-call; int: a, float: b; float: a, int: b
