% `fix` of a decision fails while MiniZinc compiles, but a `var` type alone makes no decision.
% values
var 1..5: size;
array [1..3] of var 0..9: load;
var int: total = sum(load);
int: early = fix(total); % warning: fix-of-decision; `total`
constraint forall(l in load)(fix(l) > 0); % warning: fix-of-decision
predicate is_small(var int: v) = fix(v) < 3; % warning: fix-of-decision
constraint is_small(size + 1);

predicate is_large(var int: v) = fix(v) > 3;
constraint is_large(4);
array [1..2] of var int: given = [1, 2];
var 2..2: two;
var 1..9: pinned;
constraint pinned = 4;
constraint size > fix(given[1]) + fix(two) - fix(pinned);
constraint if is_fixed(size) then fix(size) > 1 else true endif;
constraint assert(true, "size is \(fix(size))");
bool: is_debugging = false;
constraint if is_debugging then fix(size) > 1 else true endif;
function string: label(var int: v) = show(fix(v));
int: late :: output_only = fix(size);
output [label(size), show(fix(load))];
