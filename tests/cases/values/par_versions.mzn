% Output needs a par version of each function that it calls.
% dialect: minizinc
% values
var 1..9: crates;
function var int: weight(var int: each) = each * crates;
function var int: through(var int: each) = weight(each) + 1;
function var int: passed(var int: each, var int: count) = each * count;
function var int: both(var int: each) = each * crates;
function int: both(int: each) = each;
function var int: guessed(var int: k) = let { var 0..9: g; constraint g > k } in g;
predicate native(var int: k);
output ["\(passed(2, crates)) \(both(2))"];
output ["\(weight(2))"]; % error: no-par-version; weight
output ["\(through(2))"]; % error: no-par-version
output ["\(guessed(crates))"]; % error: no-par-version; no value
output ["\(native(crates))"]; % error: no-par-version; no body
function var int: generic(var $$E: each) = each * crates;
function any $T: either(any $T: each) = if crates = 1 then each else each endif;
output ["\(generic(2))"]; % error: no-par-version
output ["\(either(crates))"];
include "all_different.mzn";
predicate is_new(int: k) = all_different([k, 1]) /\ all_different([k, crates]);
output ["\(is_new(2))"]; % error: no-par-version; top-level decision
