% The definition is typed first, and fills the holes of the declared type.
% dialect: extended
array [_] of var set of any: groups = [{3, 4, 5}];
%? groups  =>  array [int] of var set of int
