% Round brackets after an array become square ones.
array [1..3] of int: cost;
array [1..2, 1..2] of var int: grid;
int: a = cost(1) + 1; % error: not-callable; square brackets; fix
constraint abs(grid(1, 2)) > 0; % error: not-callable; fix
int: b = cost[cost(2)]; % error: not-callable; fix
var 0..cost(3): c; % error: not-callable; fix
int: d = let { list of int: own = [1] } in own(1); % error: not-callable; fix
