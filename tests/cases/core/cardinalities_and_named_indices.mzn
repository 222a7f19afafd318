% `set(n) of` and `[i in S]` belong to the declaration of a variable.
var set(1..2) of 1..5: few;
array [r in 1..2, c in 1..3] of var 0..r * c: scaled;
var set(0.5) of 1..5: a; % error: type-mismatch; size of a set
predicate sized(var set(2) of int: s); % error: invalid-type
predicate stepped(array [i in 1..3] of var 1..i: xs); % error: invalid-type
int: leaked = r; % error: undefined-name
