% A value must have the index sets that its declaration gives, at any depth.
% values
int: docks = 3;
enum Tide = {Ebb, Flood};
array [1..docks] of int: depth = [4, 5]; % error: index-set-mismatch; docks = 3
array [0..2] of int: from_zero = [4, 5, 6]; % error: index-set-mismatch
array [0..2] of int: keyed = [0: 4, 5, 6];
array [Tide, 1..docks] of int: level = [| 1, 2, 3 | 4, 5, 6 |];
array [1..docks, Tide] of int: turned = [| 1, 2, 3 | 4, 5, 6 |]; % error: index-set-mismatch
array [{1, 3}] of var int: holed; % error: index-set-with-gaps
array [1..0] of int: nothing = [];
array [5..4, 1..docks] of int: still_nothing = array2d(5..4, 1..docks, []);
record(array [1..2] of int: ends): rope = (ends: [1, 2, 3]); % error: index-set-mismatch
array [int, int] of int: folded = array2d(1..2, 1..docks, [1, 2, 3, 4, 5]); % error: index-set-mismatch
function int: first(array [1..2] of int: pair) = pair[1];
int: fitting = first([8, 9]);
array [1..docks] of var 0..9: load = [1, 2, 3, 4]; % error: index-set-mismatch
% What has failed is unknown, and causes nothing more.
int: deepest = depth[7];
function int: head(list of int: values) = values[1];
int: not_a_list = head(keyed); % error: index-set-mismatch
