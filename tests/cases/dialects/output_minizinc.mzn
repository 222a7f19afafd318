% Output needs `fix`, and the error says that the extended dialect does not.
% dialect: minizinc
var 0..3: stars;
array [1..2] of record(var bool: open): shops;
var set of 1..3: days;
int: bonus :: output_only = stars * 2; % error: type-mismatch; extended; fix
output ["*" | _ in 1..stars]; % error: var-choice; extended; fix
output [if shops[1].open then "open" else "shut" endif]; % error: var-choice; extended; fix
output [["mo", "tu", "we"][d] | d in days]; % error: var-choice; extended; fix
output [show(fix(stars))];
