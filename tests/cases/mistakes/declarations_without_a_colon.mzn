% A declaration without its colon is recognised, and its name causes no further error.
int trucks = 3; % error: syntax-error; a colon stands between
var 1..9 load; % error: syntax-error; a colon stands between
array [1..2] of float rates; % error: syntax-error; a colon stands between
predicate heavy(var int w) = w > 5; % error: syntax-error; a colon stands between
int: a = let { int n = 1 } in n; % error: syntax-error; a colon stands between
constraint heavy(load + trucks) /\ rates[1] > 0;
