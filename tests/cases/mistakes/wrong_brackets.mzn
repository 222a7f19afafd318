% A collection in the brackets of another kind gets its own.
int: n = 3;
array [1..n] of int: a = [2..n + 1]; % error: type-mismatch; [i | i in 2..n + 1]; fix
set of int: b = [1..n]; % error: type-mismatch; no braces; fix
set of int: c = {1..n}; % error: invalid-set; no braces; fix
set of int: d = {1..n} intersect {2}; % error: invalid-set; (1..n); fix
var [0..9]: e; % error: invalid-domain; fix
var [2, 4, 8]: f; % error: invalid-domain; {2, 4, 8}; fix
set of int: g = [2 * k | k in 1..n]; % error: type-mismatch; fix
array [1..2] of string: h = {"to", "fro"}; % error: invalid-set; fix
array [1..2] of set of int: j = {{1}, {2, 3}}; % error: invalid-set; fix
list of int: l = (1, 2); % error: type-mismatch; fix
list of set of int: m = [[1, 2], [3]]; % error: type-mismatch; {1, 2}, {3}; fix
list of tuple(int, int): o = [[1, 2], [3, 4]]; % error: type-mismatch; (1, 2), (3, 4); fix
constraint forall(p in [1..n])(p * 2 > 0); % error: no-matching-overload; `1..n`; fix
constraint n in [1..4]; % error: no-matching-overload; fix
output ("n = ", show(n)); % error: type-mismatch; tuple; fix
