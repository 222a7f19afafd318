% A bare `$T` is par and present, and `any $T` takes the argument as it is.
function $T: strict($T: x) = x;
function any $T: loose(any $T: x) = x;
function opt $T: widened(opt $T: x) = x;
var 1..5: decided;
opt int: perhaps;
%? strict(decided)  =>  reject
%? strict(perhaps)  =>  reject
%? loose(decided)  =>  var int
%? loose(perhaps)  =>  opt int
%? widened(1)  =>  opt int
