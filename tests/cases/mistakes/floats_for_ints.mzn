% A float where an integer is needed is answered with rounding.
array [1..3] of int: xs;
int: a = sqrt(9); % error: type-mismatch; `round`
int: b = xs[1.5 * 2]; % error: type-mismatch; `round`
list of int: c = [0.5, 1]; % error: type-mismatch; `round`
string: d = show_int(2.5, 1); % error: type-mismatch; `round`
