% A pattern in a generator filters, like a `where`.
% dialect: extended
enum Note = {Rest} ++ Pitch(1..12);
list of var Note: tune;
list of tuple(var int, bool): steps;
%? [p | Pitch(p) in Note]  =>  array [int] of int
%? [p | Pitch(p) in tune]  =>  array [int] of var opt int
%? [n | (n, true) in steps]  =>  array [int] of var int
%? [b | (0, b) in steps]  =>  array [int] of var opt bool
%? sum((len: l) in [(len: 0.5)])(l)  =>  float
%? [a | (a, b) in 1..3]  =>  reject
