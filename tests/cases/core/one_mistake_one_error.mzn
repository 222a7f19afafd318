% The uses of a name are not blamed for a slip in its declared type.
int: days = 1..7; % error: type-mismatch; declare `days` as `set of int`
array [days] of var bool: open;
constraint forall(d in days)(open[d]);
% This is wrong whichever side of the declaration is right.
string: label = days; % error: type-mismatch
