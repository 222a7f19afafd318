% A literal fits a union where it fits any one member, at any depth.
% dialect: extended
list of int | list of string: words = ["a"];
list of int | list of string: neither = [1, "a"]; % error: type-mismatch
tuple(list of (int | string), int) | string: nested = ([1, "a"], 2);
array [1..2, 1..1] of (int | string): shaped = array2d(1..2, 1..1, [1, "a"]);
function int: size_of(list of (int | string): parts = [1, "a"]) = length(parts);
