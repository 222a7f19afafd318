% A size where a set is needed becomes a range.
int: n = 4;
array [n] of int: a; % error: invalid-index-set; 1..n; fix
array [1..2, n + 1] of int: b; % error: invalid-index-set; fix
var n: c; % error: invalid-domain; fix
var set of 5: d; % error: invalid-domain; fix
set of int: e = n; % error: type-mismatch; fix
constraint forall(i in n)(i > 0); % error: invalid-generator; fix
int: f = let { array [3] of int: t = [1, 2, 3] } in t[1]; % error: invalid-index-set; fix
any: g = array1d(n, [1, 2, 3, 4]); % error: type-mismatch; fix
enum Slot = S(n); % error: type-mismatch; fix
