% Lowering writes the par version of a function that only reads a decision.
% dialect: extended
% values
var 1..9: crates;
function var int: weight(var int: each) = each * crates;
predicate native(var int: k);
output ["\(weight(2))"];
output ["\(native(crates))"]; % error: no-par-version
