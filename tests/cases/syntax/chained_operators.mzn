% Comparisons and ranges do not chain.
var 0..9: dial;
constraint 2 <= dial <= 7; % error: chained-operator
constraint dial = 1 = true; % error: chained-operator
set of int: steps = 1..2..9; % error: chained-operator
constraint (2 <= dial) = (dial <= 7);
