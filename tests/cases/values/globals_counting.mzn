% What the counting constraints require, and what their functions give.
% values
include "globals.mzn";

enum Shift = {Early, Late};
array [1..3] of var Shift: rota;
array [1..3] of var 1..3: x;
array [1..2] of var opt 1..3: maybe;
array [1..2] of var set of 1..3: groups;
array [1..2] of var 0..3: used;

constraint global_cardinality(rota, [Early, Late], used);
constraint global_cardinality(groups, [1, 2], used);
constraint global_cardinality(maybe, [0: 1, 2], [0: 0, 0], [0: 2, 2]);
constraint global_cardinality(x, [| 1 | 2 |], array2d(1..2, 1..1, used));
constraint global_cardinality_closed(x, [1, 2], used);
constraint global_cardinality_low_up(x, [1, 2], [0, 0], [3, 3]);
constraint global_cardinality(rota, [Early], used); % error: unmet-requirement; `count`; 1..2; 1..1
constraint global_cardinality(groups, [0: 1, 2], used); % error: unmet-requirement; `count`; 0..1
constraint global_cardinality(maybe, [1, 2], [0], [2, 2]); % error: unmet-requirement; `lower_bound`
constraint global_cardinality(x, [| 1, 2 |], array2d(1..2, 1..1, used)); % error: unmet-requirement; `count`
constraint global_cardinality([x[i] | i in 1..0], [1], [1], [2]); % error: unmet-requirement; `xs` is empty
constraint global_cardinality_closed(x, [1, 2, 3], used); % error: unmet-requirement; `count`
constraint global_cardinality_closed(x, [1, 2], [0, 0], [2]); % error: unmet-requirement; `upper_bound`
constraint global_cardinality_low_up(x, [1, 2], [0], [3, 3]); % error: unmet-requirement; `lower_bound`
constraint global_cardinality_low_up_closed(x, [1, 2], [0, 0], [3]); % error: unmet-requirement; `upper_bound`

constraint distribute(used, [1, 2], x);
constraint distribute(used, [1, 2, 3], x); % error: unmet-requirement; `count`

% The counts are indexed as the values are, and are decisions even where the arguments are not.
constraint assert(index_set(global_cardinality(x, [4: 1, 2])) = 4..5, "");
constraint global_cardinality(x, [1, 2])[1] < 4 /\ not (distribute([1, 2], x)[2] = 4);
constraint assert(index_set(global_cardinality_closed(x, [4: 1, 2])) = 1..2, "not from 1"); % error: assertion-failed; not from 1

constraint assert(count([1, <>, 1], 1) = 2 /\ count_eq([2, 1], 1) = 1 /\ among([1, 2, 3], {1, 3}) = 2, "");
constraint assert(count([1, 2, 1], 1) = 1, "two ones"); % error: assertion-failed; two ones
constraint assert(among([1, 2, 3], {1, 3}) = 3, "two odd"); % error: assertion-failed; two odd
constraint assert(count_eq([1, 1], 1, 1), "not one"); % error: assertion-failed; not one
