% A var condition makes the result var, if it can be.
var bool: wet;
any: a = if wet then "coat" else "hat" endif; % error: var-choice; string
any: b = if wet then [1] else [2] endif; % error: var-choice; array
any: c = if wet then (1, "x") else (2, "y") endif; % error: var-choice
%? if wet then 1 else 2 endif  =>  var int
%? if false then 1 elseif wet then 2 else <> endif  =>  var opt int
%? if wet then {1} else {} endif  =>  var set of int
%? if wet then (n: 1) else (n: 2) endif  =>  record(var int: n)
