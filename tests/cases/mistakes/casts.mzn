% A cast is answered with the conversion that MiniZinc has.
array [1..3] of int: xs;
int: a = int(2.5); % error: syntax-error; no casts; `floor`
int: b = xs[(int) 2.5]; % error: syntax-error; no casts
float: c = 1 + float(2); % error: syntax-error; int2float
float: d = sqrt((float) 2); % error: syntax-error; int2float
bool: e = let { bool: t = bool(1) } in t; % error: syntax-error; != 0
constraint bool(xs[1]); % error: syntax-error; != 0
var 0..int(2.5): f; % error: syntax-error; no casts
