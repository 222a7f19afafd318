% `|` is the loosest type operator.
% dialect: extended
array [int] of (bool | string): inside = [true, "x"];
array [int] of bool | string: outside = "x";
array [int] of bool | string: mixed = [true, "x"]; % error: type-mismatch
%? inside  =>  array [int] of (bool | string)
%? outside  =>  array [int] of bool | string
