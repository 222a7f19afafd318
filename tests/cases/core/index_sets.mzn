% An index set is a par set of ints or an enum.
var 1..3: size;
array [1.0..2.0] of int: a; % error: invalid-index-set
array [string] of int: b; % error: invalid-index-set
array [bool] of int: c; % error: invalid-index-set
array [1..size] of int: d; % error: var-domain
array [0..infinity] of int: e; % error: invalid-index-set; start at 1
array [1..infinity] of int: f;
