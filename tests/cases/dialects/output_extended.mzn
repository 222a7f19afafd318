% Output reads decisions as fixed, however they are held.
% dialect: extended
var 0..3: stars;
array [1..2] of record(var bool: open): shops;
var set of 1..3: days;
int: bonus :: output_only = stars * 2;
output ["*" | _ in 1..stars];
output [if shops[1].open then "open" else "shut" endif];
output [["mo", "tu", "we"][d] | d in days];
output [show(fix(stars))];
