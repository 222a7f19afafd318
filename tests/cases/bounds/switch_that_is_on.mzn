% `<->` with a side that is defined as true requires the other, which may then declare decisions.
% values
predicate is_odd(var int: n) = let { var 0..9: half } in n = 2 * half + 1;
var 0..9: teams;
var bool: has_bye = true;
constraint has_bye <-> is_odd(teams);
