% Calls, methods and operators of other languages are rewritten.
% dialect: extended
int: n = 4;
array [1..n] of var 0..9: xs;
set of int: odd = {1, 3};
record(int: age): cat = (age: 3);
constraint forall(i in range(1, n + 1))(xs[i] > 0); % error: undefined-name; `1..n`; fix
set of int: a = range(2, n); % error: undefined-name; 2..n - 1; fix
int: b = xs.length + 1; % error: no-such-field; length(xs); fix
int: c = odd.size(); % error: no-such-field; card(odd); fix
constraint xs.sum() > 3; % error: no-such-field; sum(xs); fix
int: d = card(xs); % error: no-matching-overload; `length`; fix
var int: e = len({xs[1], 2}); % error: undefined-name; `card`; fix
int: f = cat["age"]; % error: invalid-access; fix
constraint abs[xs[1]] > 0; % error: undefined-name; fix
constraint n(xs[1] + 1) > 0; % error: not-callable; fix
set of int: g = odd + {2}; % error: no-matching-overload; `union`; fix
set of int: h = odd - {1}; % error: no-matching-overload; `diff`; fix
string: j = "n is " + n; % error: no-matching-overload; ++ show(n); fix
constraint AllDifferent(xs); % error: undefined-name; all_different.mzn; fix
constraint [x > 0 | x in xs]; % error: type-mismatch; fix
int: k = sum(i in odd where i mod 3)(i); % error: type-mismatch; != 0; fix
var int: l = sum(x in xs)(if x > 2 then x endif); % error: missing-else; else 0; fix
