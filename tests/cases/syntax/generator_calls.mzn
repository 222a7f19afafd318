% `f(generators)(body)` is `f([body | generators])`, for any function.
function int: middle(array [int] of int: xs) = xs[length(xs) div 2];
array [1..3] of var 0..5: bins;
%? forall(i, j in 1..3 where i < j)(bins[i] <= bins[j])  =>  var bool
%? sum(b in bins, k in 1..2)(b * k)  =>  var int
%? middle(i in 1..5)(i * i)  =>  int
%? concat(_ in 1..2)("-")  =>  string
%? sum(i in 1..3, d = 2 * i)(d)  =>  int
