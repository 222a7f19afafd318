% A forgotten semicolon is reported where it belongs, and both items are still checked.
int: kegs = 4 % error: missing-semicolon; fix
var 1..kegs: tapped % error: missing-semicolon; fix
constraint tapped > 1 % error: missing-semicolon; fix
enum Ale = {Pale, Stout} % error: missing-semicolon; fix
Ale: pour = 1; % error: type-mismatch
predicate dry(var int: k) = k = 0 % error: missing-semicolon; fix
solve satisfy % error: missing-semicolon; fix
output ["\(tapped)"];
