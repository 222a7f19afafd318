% A whole array where one value is needed is answered with an index.
array [1..3] of var 0..9: xs;
list of int: costs;
var int: a = xs; % error: type-mismatch; pick an element
constraint xs + 1 > 2; % error: no-matching-overload; pick an element
constraint abs(xs) > 2; % error: no-matching-overload; pick an element
int: b = costs[costs]; % error: type-mismatch; pick an element
