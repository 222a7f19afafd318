% Only arguments of one type, or the elements of one array, can be swapped.
function int: pair(int: a, int: b) :: promise_commutative = a + b;
function int: many(list of int: xs) :: promise_commutative = sum(xs);
function int: sole(int: a) :: promise_commutative = a; % error: invalid-promise
function float: mixed(int: a, float: b) :: promise_commutative = a + b; % error: invalid-promise
