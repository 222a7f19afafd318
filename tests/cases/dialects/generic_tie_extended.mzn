% Where each overload is generic in another place, neither order of declaration chooses.
% dialect: extended
function bool: pair($T: first, bool: second) = true;
function float: pair(bool: first, $T: second) = 0.5;
any: both = pair(true, false); % error: ambiguous-call
%? pair("a", false)  =>  bool
%? pair(true, "a")  =>  float
function int: twice($T: first, $U: second);
function int: twice($U: first, $T: second);
%? twice(1, 2)  =>  int
