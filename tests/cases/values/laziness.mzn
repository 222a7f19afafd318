% What MiniZinc never evaluates holds no error.
% values
int: vans = 1;
var 0..9: trips;
array [1..2] of var 0..9: stop;
int: share = [6, 6 div (vans - 1)][vans];
int: other_share = [6, 6 div (vans - 1)][vans + 1]; % error: undefined-result
constraint exists([vans = 1, assert(vans > 1, "one van", trips > 2)]);
predicate is_before_next(int: k) = assert(k < 2, "the last stop", stop[k] < stop[k + 1]);
var int: early = sum(k in 1..2 where is_before_next(k) /\ k < 2)(stop[k]);

% A fixed argument takes the par overload, which declares no decision.
function var int: doubled(var int: k) = let { var 0..50: d; constraint d = 2 * k } in d;
function int: doubled(int: k) = 2 * k;
predicate is_over(var int: k) = doubled(k) > trips;
constraint is_over(3) -> trips = 1;

constraint trips = 2 <-> let { var 0..3: extra :: promise_total } in extra > trips;
