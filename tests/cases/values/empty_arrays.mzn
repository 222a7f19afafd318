% An empty array has the index sets that its declaration gives it.
% values
include "table.mzn";
int: bans = 0;
array [1..bans, 1..2] of int: banned = [| |];
array [int] of int: seconds = banned[.., 2] ++ col(banned, 1);
constraint assert(card(index_set_2of2(banned)) = 2, "pairs");
array [1..2] of var 0..3: pair;
constraint not table(pair, banned);
array [1..3, 1..0] of var bool: nothing;
array [int, int] of bool: none = [| |];
constraint nothing = none; % error: index-set-mismatch
array [0..2] of int: open = array1d(0.., [4, 5, 6]);
array [1..3, 1..2] of int: rows = array2d(1.., 1..2, [1, 2, 3, 4]); % error: index-set-mismatch
