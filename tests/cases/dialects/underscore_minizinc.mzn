% `_` as a type is `int`.
% dialect: minizinc
list of _: counts = [true];
%? counts  =>  array [int] of int
