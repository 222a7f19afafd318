% A local parameter needs a value, and a local decision makes a truth value var.
int: a = let { int: blank } in blank; % error: missing-value; blank
int: b = let { int: half = 0.5 } in half; % error: type-mismatch
int: c = let { constraint 3 } in 1; % error: type-mismatch
%? let { var 1..3: free } in free  =>  var int
%? let { any: xs = [0.5] } in xs  =>  array [int] of float
%? let { var 1..3: free; constraint free > 1 } in true  =>  var bool
%? let { constraint 1 < 2 } in true  =>  bool
