% Nothing has used `level` when `top` is computed, so its bound is the declared one.
% values
var 1..3: level;
int: top = ub(level);
array [1..top] of int: price = [5, 8]; % error: index-set-mismatch; `1..3`
constraint level < 3;
