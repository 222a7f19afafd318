% dialect: extended
% A default that a call leaves in place bounds the variables, as an argument would.
any: early = or_else(1);
function any $T: or_else(any $T: a, any $T: b = <>) = b;
function $T: at_least($T: a, $T: least = 0.5) = least;
function $T: again($T: a, $T: b = again(1)) = b;
string: word = at_least("a"); % error: type-mismatch; default
%? early  =>  opt int
%? or_else(1, 2)  =>  int
%? at_least(1)  =>  float
%? at_least(a: 1)  =>  float
%? at_least("a", "b")  =>  string
%? again(true)  =>  int
