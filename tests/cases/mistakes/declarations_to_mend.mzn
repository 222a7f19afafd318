% Where the value is plainly right, the fix goes to the declaration.
array [1..2] of var 0..9: xs;
int: a = sum(xs); % error: type-mismatch; fix
array [1..2] of 0..9: b = xs; % error: type-mismatch; fix
function int: twice(var int: x) = 2 * x; % error: type-mismatch; fix
predicate small(int: n) = n < 3;
constraint small(xs[1]); % error: type-mismatch; fix
function $T: head(list of $T: items) = items[1];
var int: c = head(xs); % error: type-mismatch; any $T; fix
int: d = 1..7; % error: type-mismatch; `set of int`; fix
int: e = [4, 5]; % error: type-mismatch; fix
list of int: f = [1, 2.5]; % error: type-mismatch; `float`; fix
g = 5; % error: undefined-name; fix
h = [1, 2]; % error: undefined-name; any:; fix
var int: j = 1..9; % error: type-mismatch; var 1..9: x; fix
var int: k = 0.5 * xs[1]; % error: type-mismatch; `float`; fix
