% A set holds scalars.
set of tuple(int, int): a; % error: invalid-set
any: b = {{1}, {2}}; % error: invalid-set
any: c = {1..3}; % error: invalid-set; no braces
any: d = {[1]}; % error: invalid-set
var 1..3: member;
%? {member, 2}  =>  var set of int
%? {true}  =>  set of bool
