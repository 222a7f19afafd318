% Arrays inside a list are joined, and lists of strings in the output are made one string.
array [1..2] of var 0..9: xs;
array [1..2, 1..2] of var 0..9: grid;
var 0..9: y;
ann: a = int_search([xs, y], input_order, indomain_min); % error: no-common-type; xs ++ [y]; fix
ann: b = int_search([grid, grid], input_order, indomain_min); % error: no-matching-overload; array1d(grid); fix
ann: c = int_search(y, input_order, indomain_min); % error: no-matching-overload; [y]; fix
output ["xs:", [show(x) | x in xs], "\n"]; % error: no-common-type; concat; fix
output [[show(grid[i, j]) | j in 1..2] | i in 1..2]; % error: type-mismatch; concat; fix
output [join(", ", xs)]; % error: type-mismatch; show(i); fix
output ["xs: " ++ [show(x) | x in xs] ++ "\n"]; % error: no-matching-overload; concat; fix
