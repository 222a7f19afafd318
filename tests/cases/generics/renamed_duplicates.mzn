% dialect: extended
% The names of its type-inst variables do not make a definition another overload.
function int: count_of(list of $A: xs, $$E: e) = 1;
function int: count_of(list of $B: xs, $$F: e) = 2; % error: conflicting-overloads
function int: pair($A: x, $B: y) = 1;
function int: pair($A: x, $A: y) = 2;
function int: pair($$A: x, $$A: y) = 3;
function int: pair($B: x, $A: y) = 4; % error: conflicting-overloads
