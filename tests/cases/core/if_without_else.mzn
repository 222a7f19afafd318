% Only a type with a neutral value may go without `else`.
var bool: on;
int: a = if true then 1 endif; % error: missing-else
set of int: b = if true then {1} endif; % error: missing-else
%? if on then false endif  =>  var bool
%? if true then "s" endif  =>  string
%? if true then [1] endif  =>  array [int] of int
%? if true then domain endif  =>  ann
