% These test for a value, or remove `opt`, and keep `var`.
enum Ink = {Cyan};
%> occurs(opt int)  =>  (opt $T) -> bool
%> occurs(int)  =>  ($T) -> bool
%> occurs(var opt Ink)  =>  (var opt $$E) -> var bool
%> occurs(var opt bool)  =>  (var opt bool) -> var bool
%> absent(opt string)  =>  (opt $T) -> bool
%> absent(var opt float)  =>  (var opt float) -> var bool
%> absent(array [int] of opt int)  =>  reject
%> deopt(opt Ink)  =>  (opt $$T) -> Ink
%> deopt(opt string)  =>  (opt $T) -> string
%> deopt(var opt int)  =>  (var opt $$E) -> var int
%> deopt(var opt bool)  =>  (var opt bool) -> var bool
%> deopt(array [Ink] of var opt float)  =>  (array [$$U] of var opt float) -> array [Ink] of var float
%> 'default'(opt int, int)  =>  (opt $T, $T) -> int
%> 'default'(opt int, float)  =>  (opt $T, $T) -> float
%> 'default'(opt Ink, opt Ink)  =>  (opt $T, opt $T) -> opt Ink
%> 'default'(var opt int, int)  =>  (var opt $T, var $T) -> var int
%> 'default'(opt int, var opt int)  =>  (var opt $T, var opt $T) -> var opt int
%> 'default'(opt int, string)  =>  reject
%> '~+'(opt int, int)  =>  (opt int, opt int) -> opt int
%> '~+'(var int, int)  =>  (var opt int, var opt int) -> var opt int
%> '~='(var opt Ink, Ink)  =>  (var opt $$E, var opt $$E) -> var bool
%> '~='(string, string)  =>  reject
%> fix(var opt int)  =>  (var opt $T) -> opt int
%> lb(var opt Ink)  =>  (var opt $$E) -> Ink
