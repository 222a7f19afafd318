% What the remaining constraints require, and some that take any index sets.
% values
include "globals.mzn";

array [1..3] of var 1..3: x;
array [0..2] of var 1..3: y;
array [1..3] of var 1..3: z;
array [1..2] of var bool: chosen;
var set of 1..3: some;
var 0.0..9.0: across;
var 0.0..9.0: up;

constraint inverse(x, z) /\ lex_lesseq(y, [3, 3, 3, 3]) /\ sliding_sum(0, 9, 5, y);

constraint sort(x, y);
constraint sort(x, [1, 2]); % error: unmet-requirement; `ys`; 2; 3

constraint range(x, {1, 3}, some) /\ roots(y, {0}, {2});
constraint link_set_to_booleans({2}, chosen);
constraint range(x, {0, 1}, some); % error: unmet-requirement; `domain`; 1..3
constraint card(range(x, {4})) = 1; % error: unmet-requirement; `domain`
constraint roots(y, {3}, some); % error: unmet-requirement; `preimage`; 0..2
constraint link_set_to_booleans({3}, chosen); % error: unmet-requirement; `s`

constraint write(x, 1, x[1], x) /\ writes(x, [1], [x[1]], x) /\ writes_seq(y, [0], [2])[0] = 2;
constraint write(x, 1, 2, y); % error: unmet-requirement; `O`
constraint writes(x, [1, 2], [3], z); % error: unmet-requirement; `V`
constraint writes_seq(x, [1, 2], [3])[1] = 3; % error: unmet-requirement; `V`

constraint value_precede_chain([1, 2], x) /\ value_precede_chain([], [x[i] | i in 1..0]);
constraint value_precede_chain([1, 2], [x[i] | i in 1..0]); % error: unmet-requirement; `xs`

constraint var_sqr_sym([| x[1], x[2] | x[3], z[3] |]);
constraint var_sqr_sym([| x[1], x[2] |]); % error: unmet-requirement; `xs` must be square

constraint piecewise_linear(across, up, [0.0, 9.0], [1.0, 2.0]);
constraint piecewise_linear(across, [0.0], [9.0], [1.0], [2.0]) > 0.5;
constraint piecewise_linear(across, [0.0, 9.0], [1.0]) > 0.5; % error: unmet-requirement; `y_knot`
constraint piecewise_linear(across, up, [0.0], [9.0], [1.0, 2.0], [2.0]); % error: unmet-requirement; `y_start`
constraint piecewise_linear(across, up, [9.0], [0.0], [1.0], [2.0]); % error: unmet-requirement; `x_end`

constraint neural_net([across], [1], [up], [2], [0.0, 0.0], [1.0], [1], [1, 1]);
constraint neural_net([across], [1, 2], [up], [2], [0.0, 0.0], [1.0], [1], [1, 1]); % error: unmet-requirement; `input_id`
constraint neural_net([across], [1], [up], [], [0.0, 0.0], [1.0], [1], [1, 1], NT_STEP); % error: unmet-requirement; `output_id`
constraint neural_net([across], [1], [up], [2], [0.0, 0.0], [1.0], [1, 1], [1, 1]); % error: unmet-requirement; `edge_parent`
constraint neural_net([across], [1], [up], [2], [0.0, 0.0], [1.0], [1], [1]); % error: unmet-requirement; `first_edge`

constraint assert(arg_val_weak([3, 4, 4], 4) = 2 /\ absent(arg_val_weak([3], 4)), "");
constraint assert(arg_val_weak([3, 4, 4], 4) = 3, "the first"); % error: assertion-failed; the first
