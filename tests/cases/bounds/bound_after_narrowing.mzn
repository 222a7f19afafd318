% The alias may have narrowed `level`, so its bound is not known.
% values
var 1..3: level;
var 1..2: low = level;
array [1..ub(level)] of int: price = [5, 8];
