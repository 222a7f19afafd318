% Any value of a function type can be called, with arguments that fit.
% dialect: extended
record(op(float: (int, int)): mean): tools;
op(int: (int)): shift;
function list of $B: each(list of $A: xs, op($B: ($A)): f) = [f(x) | x in xs];
any: a = shift(0.5); % error: type-mismatch
any: b = shift(1, 2); % error: argument-count
any: c = (1, 2).1(3); % error: not-callable
%? tools.mean(true, 2)  =>  float
%? (if true then shift else shift endif)(1)  =>  int
%? each([1, 2], lambda (int: n) => n > 1)  =>  array [int] of bool
%? each(["s"], shift)  =>  reject
