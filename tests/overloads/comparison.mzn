% A comparison is `bool`, or `var bool` if an operand is a decision.
enum Ink = {Cyan};
enum Paper = {Matt};
%> =(int, int)  =>  ($T, $T) -> bool
%> =(string, string)  =>  ($T, $T) -> bool
%> =(Ink, Ink)  =>  ($T, $T) -> bool
%> =(int, float)  =>  (int, float) -> bool
%> =(var int, float)  =>  (var int, float) -> var bool
%> =(opt int, int)  =>  (opt $T, opt $T) -> bool
%> =(var int, var int)  =>  (any $T, any $T) -> var bool
%> =(var opt Ink, Ink)  =>  (any $T, any $T) -> var bool
%> =(tuple(int, bool), tuple(int, bool))  =>  ($T, $T) -> bool
%> =(array [int] of int, array [int] of int)  =>  (array [$U] of $T, array [$U] of $T) -> bool
%> =(array [int] of var int, array [int] of int)  =>  (array [$U] of var $T, array [$U] of var $T) -> var bool
%> =(int, string)  =>  reject
%> =(Ink, Paper)  =>  reject
%> =(array [int] of int, int)  =>  reject
%> !=(set of int, set of int)  =>  ($T, $T) -> bool
%> !=(var set of int, set of int)  =>  (any $T, any $T) -> var bool
%> !=(float, var int)  =>  (float, var int) -> var bool
%> <(float, float)  =>  ($T, $T) -> bool
%> <(var int, int)  =>  (var $T, $T) -> var bool
%> <(Ink, var Ink)  =>  ($T, var $T) -> var bool
%> <(var float, var float)  =>  (var $T, var $T) -> var bool
%> <(opt int, int)  =>  (opt $$E, opt $$E) -> bool
%> <(var opt int, int)  =>  (var opt $$E, var opt $$E) -> var bool
%> <(var opt float, int)  =>  (var opt float, var opt float) -> var bool
%> <(set of int, int)  =>  reject
