% dialect: extended
% values
% Untyped lambdas and the names of functions are evaluated, through generic callers too.
enum Slot = Bin(1..2);
function list of $B: each(list of $A: xs, op($B: ($A)): f) = [f(x) | x in xs];
function op($C: ($A)): chain(op($B: ($A)): f, op($C: ($B)): g) = lambda ($A: a) => g(f(a));
function $X: itself($X: x) = x;
function int: scaled(int: x, int: by = 3) = x * by;
function int: lookup(array [$K] of int: xs, $K: key) = xs[key];
op(int: (int, int)): times = '*';
0..0: a = sum(each([-4, 2], abs)); % error: outside-domain; 6
0..0: b = sum(each([(2, 4)], lambda ((w, h)) => w * h)); % error: outside-domain; 8
0..0: c = (scaled `chain` itself)(9); % error: outside-domain; 27
0..0: d = each([{20, 21}], sum)[1]; % error: outside-domain; 41
0..0: e = times(7, 8); % error: outside-domain; 56
0..0: f = lookup([| 11, 12 | 13, 14 |], (2, 1)); % error: outside-domain; 13
0..0: g = string_length(show(each([2], Bin)[1])); % error: outside-domain; 6
0..0: h = string_length(each([Bin(1), Bin(2)], show)[1] ++ "!"); % error: outside-domain; 7
