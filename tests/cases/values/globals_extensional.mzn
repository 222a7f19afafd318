% What tables, automata and decision diagrams must look like.
% values
include "globals.mzn";

array [1..2] of var 1..2: word;
array [0..1] of var bool: bits;
array [1..2, 1..2] of int: move = [| 1, 2 | 0, 2 |];
array [1..2, 1..2] of set of int: moves = [| {1}, {1, 2} | {}, {2} |];
var 0..20: price;

constraint table(word, [| 1, 2 | 2, 2 | 7, 7 |]);
constraint table(array1d(bits), [| true, false |]);
constraint table(word, [| 1, 2, 1 |]); % error: unmet-requirement; `tuples`; 1..3; 1..2
constraint table(bits, [| true, false |]); % error: unmet-requirement; `tuples`; 0..1

constraint regular(word, 2, 2, move, 1, {2});
constraint regular(word, 2, 1..2, move, 1, 1..2);
constraint regular(word, 0, 2, move, 1, {2}); % error: unmet-requirement; `Q`
constraint regular(word, 2, 0, move, 1, {2}); % error: unmet-requirement; `S`
constraint regular(word, 3, 2, move, 1, {2}); % error: unmet-requirement; `d` has the rows 1..2
constraint regular(word, 2, 0..1, move, 1, {2}); % error: unmet-requirement; `d` has the columns 1..2
constraint regular(word, 2, 2, [| 1, 2 | 3, 2 |], 1, {2}); % error: unmet-requirement; `d` holds 3
constraint regular(word, 2, 2, move, 0, {2}); % error: unmet-requirement; `q0`
constraint regular(word, 2, 2, move, 1, {3}); % error: unmet-requirement; `F`

constraint regular_nfa(word, 2, 2, moves, 1, {2});
constraint regular_nfa(word, 2, 3, moves, 1, {2}); % error: unmet-requirement; `d`
constraint regular_nfa(word, 2, 1..2, [| {0}, {1} | {}, {2} |], 1, {2}); % error: unmet-requirement; `d`
constraint regular_nfa(word, 2, 2, moves, 3, {2}); % error: unmet-requirement; `q0`

constraint cost_regular(word, 2, 2, move, 1, {2}, [| 1, 1 | 1, 1 |], price);
constraint cost_regular(word, 2, 2, move, 1, {0}, [| 1, 1 | 1, 1 |], price); % error: unmet-requirement; `F`
constraint cost_regular(word, 2, 2, move, 1, {2}, [| 1, 1 |], price); % error: unmet-requirement; `cost`

constraint mdd(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [2, 0]);
constraint mdd_nondet(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [2, 0]);
constraint cost_mdd(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [1, 1], [2, 0], price);
constraint mdd(word, 3, [1, 2], 2, [1, 2], [{1}, {2}], [2, 0]); % error: unmet-requirement; `level`
constraint mdd(word, 2, [1, 2], 3, [1, 2], [{1}, {2}], [2, 0]); % error: unmet-requirement; `from`
constraint mdd(word, 2, [1, 2], 2, [1, 3], [{1}, {2}], [2, 0]); % error: unmet-requirement; `from` holds 3
constraint mdd_nondet(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [3, 0]); % error: unmet-requirement; `to` holds 3
constraint mdd_nondet(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [0, 0]); % error: unmet-requirement; `level`; edge 1
constraint cost_mdd(word, 2, [1, 2], 2, [1, 2], [{1}, {2}], [1], [2, 0], price); % error: unmet-requirement; `cost`
