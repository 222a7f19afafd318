% `/` between integers becomes `div` where an integer is needed.
int: n = 8;
array [1..n] of int: xs;
function int: same(int: k) = k;
int: a = n / 2; % error: type-mismatch; `div`; fix
int: b = 1 + n/2; % error: type-mismatch; fix
int: c = same(n / 2); % error: type-mismatch; fix
int: d = xs[n / 2]; % error: type-mismatch; fix
int: e = let { int: h = n / 2 } in h; % error: type-mismatch; fix
int: f = (n / 2) mod 3; % error: no-matching-overload; fix
list of int: g = [x / 2 | x in xs]; % error: type-mismatch; fix
set of int: h = 1..n / 2; % error: type-mismatch; fix
function var int: i(var int: k) = k / 2; % error: type-mismatch; fix
