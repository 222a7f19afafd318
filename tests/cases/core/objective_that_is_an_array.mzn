% An array is no objective.
array [1..3] of var 0..9: delays;
solve minimize delays; % error: type-mismatch; objective
