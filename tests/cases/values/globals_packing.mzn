% What the packing constraints require of their items and shapes.
% values
include "globals.mzn";

array [1..2] of var 1..3: x;
array [1..2] of var 1..3: y;
array [1..3] of var 0..9: load;
array [1..1, 1..2] of var 0..5: corner;
var 0..50: total;
var 0..50: gain;

constraint bin_packing(4, x, [0, 3]);
constraint bin_packing_capa([4, 0, 4], x, [1, 3]);
constraint bin_packing_load(load, x, [1, 3]);
constraint sum(bin_packing_load(x, [1, 3])) = 4;
constraint bin_packing(4, x, [1]); % error: unmet-requirement; `weight`; 1..1; 1..2
constraint bin_packing(4, x, [1, -3]); % error: unmet-requirement; `weight`; -3
constraint bin_packing(-4, x, [1, 3]); % error: unmet-requirement; `capacity`; -4
constraint bin_packing_capa([4, -1, 4], x, [1, 3]); % error: unmet-requirement; `capacity`; -1
constraint bin_packing_capa([4, 4, 4], x, [1]); % error: unmet-requirement; `weight`
constraint bin_packing_load(load, x, [-1, 3]); % error: unmet-requirement; `weight`
constraint sum(bin_packing_load(x, [1])) = 4; % error: unmet-requirement; `weight`

constraint knapsack([1, 0], [2, 3], x, total, gain);
constraint knapsack([1, 2], [2], x, total, total); % error: unmet-requirement; `profit`
constraint knapsack([1], [2], x, total, total); % error: unmet-requirement; `xs`
constraint knapsack([1, -2], [2, 3], x, total, total); % error: unmet-requirement; `weight`
constraint knapsack([1, 2], [-2, 3], x, total, total); % error: unmet-requirement; `profit`
constraint knapsack([], [], [], total, total); % error: unmet-requirement; `weight` must not be empty

constraint diffn(x, y, [1, 1], [1, -1]);
constraint diffn_nonstrict(x, y, [1, 0], [1, 1]);
constraint diffn_k(corner, [| 1, 2 |]);
constraint diffn_nonstrict_k(corner, [| 0, 2 |]);
constraint diffn(x, y, [1, 1], [1]); % error: unmet-requirement; `dy`
constraint diffn_nonstrict(x, load, [1, 1], [1, 1]); % error: unmet-requirement; `y`
constraint diffn_k(corner, [| 1 | 2 |]); % error: unmet-requirement; `box_size`
constraint diffn_nonstrict_k(corner, [| 1, 2, 3 |]); % error: unmet-requirement; `box_size`

constraint geost(2, [| 1, 2 |], [| 0, 0 |], [{1}], corner, [1]);
constraint geost_bb([| 1, 2 |], [| 0, 0 |], [{1}], corner, [1], [0, 0], [9, 9]);
constraint geost_nonoverlap_k(x, [1, 1], y, [1, 1]);
constraint geost(3, [| 1, 2 |], [| 0, 0 |], [{1}], corner, [1]); % error: unmet-requirement; `k` is 3
constraint geost([| 1, 2 |], [| 0 |], [{1}], corner, [1]); % error: unmet-requirement; `rect_offset`
constraint geost([| 1 |], [| 0 |], [{1}], corner, [1]); % error: unmet-requirement; `xs`
constraint geost([| 1, 2 |], [| 0, 0 |], [{2}], corner, [1]); % error: unmet-requirement; `shape`
constraint geost([| 1, 2 |], [| 0, 0 |], [{1}, {}], corner, [1]); % error: unmet-requirement; `shape`; empty
constraint geost_bb(2, [| 1, 2 |], [| 0, 0 |], [{1}], corner, [1, 1], [0, 0], [9, 9]); % error: unmet-requirement; `kind`
constraint geost_smallest_bb([| 1, 2 |], [| 0, 0 |], [{1}], corner, [1], [0, 0], [9]); % error: unmet-requirement; `upper_bound`
constraint geost_nonoverlap_k(x, [1, 1], y, [1]); % error: unmet-requirement; `w2`
