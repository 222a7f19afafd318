% A decision in a domain or an index set is answered with its bound.
var 1..5: used;
array [1..2] of var 1..5: ends;
array [1..used] of var bool: a; % error: var-domain; ub(used)
var 0..ends[1] + 1: b; % error: var-domain; ub(ends[1])
constraint let { var set of 1..used: s } in card(s) > 0; % error: var-domain; ub(used)
