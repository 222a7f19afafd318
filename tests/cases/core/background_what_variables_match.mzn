% `$T` takes all but arrays and functions, and `$$E` takes bools, ints and enums.
% dialect: extended
enum Gem = {Opal};
function $T: plain($T: x) = x;
function $$E: counted($$E: x) = x;
%? (plain("s"), plain({1}), plain((1, 0.5)))  =>  tuple(string, set of int, tuple(int, float))
%? plain([1])  =>  reject
%? plain(lambda (int: n) => n)  =>  reject
%? (counted(true), counted(1), counted(Opal))  =>  tuple(bool, int, Gem)
%? counted(0.5)  =>  reject
