% MiniZinc declares these, and cannot evaluate them.
% values
float: risk = 0.5;
array [1..2] of bool: flags = [true, false];
array [1..2] of var 0..3: x;
bool: any_flag = max(flags); % error: unimplemented-operation; exists
set of bool: both = {true} union {false}; % error: unimplemented-operation
constraint risk in 0..1; % error: unimplemented-operation; 0.0..1.0
bool: is_inside = (0.0..0.5) subset 0..1; % error: unimplemented-operation
constraint risk in 0.0..1.0 /\ 1.0 in [1, 2] /\ max(true, 1) = 1;
constraint 2 / length(x) in 0..1;
set of float: gaps = (0..1) union (3..4);
