% Overloads that differ only in `var` may have unrelated results.
% dialect: extended
function int: digits(int: n) = 1;
function list of var int: digits(var int: n) = [n];
%> digits(int)  =>  (int) -> int
%> digits(var int)  =>  (var int) -> array [int] of var int
