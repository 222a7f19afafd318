% A mistake is recognised in each of its surroundings.
% dialect: extended
include "all_different.mzn";
array [1..3] of var 0..9: xs;
int | list of int: some;
constraint all_different(xs[1], xs[2]); % error: no-matching-overload; one array; fix
any: b = [i | i in some]; % error: invalid-generator; isa
