% Each argument gives `$T` a type less the parameter's modifiers, and `$T` is their join.
function var opt $T: blend(var $T: first, any $T: second);
var 2..6: level;
opt int: extra;
%> blend(level, extra)  =>  (var $T, any $T) -> var opt int
%? blend(extra, level)  =>  reject
