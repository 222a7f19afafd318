% Where the verdict rests on what MiniZinc has flattened before, a fault is a warning.
% values
var 1..6: dice;
var bool: is_loaded;
predicate solver_knows(var int: k);
constraint is_loaded \/ solver_knows(dice); % warning: invalid-context
constraint exists([dice >= 1, let { array [0..0] of int: t = [1] } in t[0] > dice]);
int: faces = let { constraint 6 > 8 } in 6; % error: undefined-result
function opt 1..6: throw(int: k) = k;
opt int: thrown = throw(7);
array [1..4] of var 1..6: cup;
constraint sum(cup[{1, 4}]) > 2; % error: index-set-with-gaps
constraint forall(k in 1..40)(cup[1] < k * 1000000000000000000); % error: undefined-result
solve :: warm_start(cup, [1, 2, 3]) satisfy; % error: unmet-requirement
constraint 6 > 8;
constraint assert(false, "wrong anyway"); % error: assertion-failed
