% `bool` beats `int`, and `int` beats `var int`.
function var int: grade(var int: x) = x;
function int: grade(int: x) = x;
function bool: grade(bool: x) = x;
%> grade(bool)  =>  (bool) -> bool
%> grade(int)  =>  (int) -> int
%> grade(var bool)  =>  (var int) -> var int
