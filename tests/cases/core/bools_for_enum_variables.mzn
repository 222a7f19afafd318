% A bool and an int may give one `$$E` its value.
function var int: tally(list of var opt $$E: xs, var $$E: x) = 0;
function int: within(tuple($$E, $$E): t) = 0;
type Switch = var bool;
list of Switch: switches;
%? tally([1, 2], false)  =>  var int
%? tally(switches, 1)  =>  var int
%? tally([true, <>], true)  =>  var int
%? within((true, 2))  =>  int
