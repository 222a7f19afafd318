% dialect: extended
% Where a function type is expected, a function's name stands for the overload that suits it.
enum Fruit = {Fig, Plum};
enum Slot = Bin(1..2);
var 1..9: stock;
function list of any $B: each(list of any $A: xs, op(any $B: (any $A)): f) = [f(x) | x in xs];
function op($C: ($A)): chain(op($B: ($A)): f, op($C: ($B)): g) = lambda ($A: a) => g(f(a));
function $X: itself($X: x) = x;
function float: scaled(int: x, float: by = 0.5) = x * by;
function list of $T: copied(list of $T: xs) = each(xs, itself);
op(float: (float, float)): larger = max;
op(any: (any)): halved = scaled;
list of op(int: (int)): steps = [abs, itself, '-'];
any: unplaced = abs; % error: undefined-name
op(any: (any)): which = abs; % error: cannot-infer
op(bool: (int)): wrong_result = abs; % error: type-mismatch
int: no_function_wanted = sum(abs); % error: undefined-name
%? halved  =>  op(float: (int))
%? each([stock], abs)  =>  array [int] of var int
%? each([Fig], itself)  =>  array [int] of Fruit
%? each([stock], itself)  =>  reject no-matching-overload
%? each([1], Bin)  =>  array [int] of Slot
%? each([{Fig}], card)  =>  array [int] of int
%? chain(itself, scaled)  =>  op(float: (int))
%? chain(scaled, itself)  =>  op(float: (int))
%? chain(scaled, lambda (x) => x > 1)  =>  op(bool: (int))
%? chain(itself, itself)  =>  reject cannot-infer
%? (scaled `chain` round)(3)  =>  int
%? (larger :: mzn_break_here)(1, 2)  =>  float
