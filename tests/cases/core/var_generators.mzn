% A var set or `where` makes the elements of a comprehension `var opt`.
var set of 1..4: packed;
array [1..4] of var bool: used;
any: a = ["item" | i in packed]; % error: var-choice; string
any: b = [{i} | i in 1..4 where used[i]]; % error: var-choice
%? [i | i in packed]  =>  array [int] of var opt int
%? [0.5 | i in 1..4 where used[i]]  =>  array [int] of var opt float
%? [u | u in used]  =>  array [int] of var bool
%? {i | i in packed}  =>  var set of int
%? sum(i in packed)(i)  =>  var int
