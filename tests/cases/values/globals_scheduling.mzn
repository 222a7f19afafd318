% What the scheduling constraints require of their tasks.
% values
include "globals.mzn";

array [1..2] of var 0..9: start;
array [1..2] of var opt 0..9: maybe;
array [1..2] of var 1..2: length_of;
var opt 0..9: first;
var 0..20: whole;

constraint cumulative(start, [2, 0], [1, 3], 3);
constraint cumulative(maybe, length_of, [1, 3], 3);
constraint cumulative([], [], [], 0);
constraint cumulative(start, [2], [1, 3], 3); % error: unmet-requirement; `duration`; 1..1; 1..2
constraint cumulative(maybe, [2, 1], [0: 1, 3], 3); % error: unmet-requirement; `resource`; 0..1
constraint cumulative(start, [length_of[1], -2], [1, 3], 3); % error: unmet-requirement; `duration`; -2
constraint cumulative(start, [2, 1], [1, -3], 3); % error: unmet-requirement; `resource`; -3

constraint cumulatives(start, [1, 1], [1, -1], [1, 2], upper_bound: [2, 2]);
constraint cumulatives(start, [1, 1], [1], [1, 2], upper_bound: [2, 2]); % error: unmet-requirement; `resource`
constraint cumulatives(start, [1, -1], [1, 1], [1, 2], lower_bound: [0, 0]); % error: unmet-requirement; `duration`
constraint cumulatives(maybe, [1, 1], [1, 1], [1, 3], [2, 2], true); % error: unmet-requirement; `m` may be 3

constraint disjunctive(start, [2, 1]);
constraint disjunctive(maybe, length_of);
constraint disjunctive_strict([], []);
constraint disjunctive(start, [2, 1, 1]); % error: unmet-requirement; `duration`
constraint disjunctive([], []); % error: unmet-requirement; `start` must not be empty
constraint disjunctive_strict(maybe, [2]); % error: unmet-requirement; `duration`

constraint span(first, whole, maybe, [1, 2]);
constraint alternative(first, whole, maybe, length_of);
constraint span(first, whole, maybe, [1]); % error: unmet-requirement; `duration`
constraint alternative(first, whole, maybe, [1]); % error: unmet-requirement; `duration`
