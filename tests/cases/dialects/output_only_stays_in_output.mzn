% dialect: extended
% What reads a decision as par exists only after solving, and so does all that is made of it.
var 1..9: crates;
int: pallets :: output_only = crates div 4;
any: spare :: output_only = crates;
int: assigned :: output_only;
assigned = pallets + 1;
int: most :: output_only = ub(crates);
function int: trucks() = pallets div 2;
var 0..most: fine;
var 0..spare: loose; % error: only-in-output
int: copy = assigned; % error: only-in-output
constraint crates > trucks(); % error: only-in-output; trucks
output [show(trucks() + assigned + spare)];
