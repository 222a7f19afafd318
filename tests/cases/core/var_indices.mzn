% A var index makes the element var, and an optional one makes it optional.
var 1..2: at;
var opt 1..2: maybe_at;
opt 1..2: given;
array [1..2, 1..2] of int: grid;
any: a = ["x", "y"][at]; % error: var-choice; string
any: b = [{0.5}, {1.5}][at]; % error: var-choice; set of float
any: c = grid[at, ..]; % error: invalid-access; slice
%? grid[at, 1]  =>  var int
%? [{1}, {2}][at]  =>  var set of int
%? [(1, 0.5), (2, 1.5)][at]  =>  tuple(var int, var float)
%? grid[maybe_at, 1]  =>  var opt int
%? grid[given, 1]  =>  opt int
