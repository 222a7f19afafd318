% Several values for one array are put in brackets.
include "all_different.mzn";
var 1..3: x;
int: a = sum(1, 2, 3); % error: argument-count; one array; fix
constraint max(x, 1, 2) > 1; % error: argument-count; fix
constraint all_different(x, x + 1, 2); % error: argument-count; fix
var 0..min(4, 5, 6): b; % error: argument-count; fix
