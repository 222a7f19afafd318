% `_` as a type is a hole.
% dialect: extended
list of _: rates = [0.5];
%? rates  =>  array [int] of float
