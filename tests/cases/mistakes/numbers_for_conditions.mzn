% A number where a truth value is needed is answered with a comparison.
var 0..1: open;
constraint open; % error: type-mismatch; open > 0
constraint open /\ true; % error: no-matching-overload; open > 0
constraint not open; % error: no-matching-overload; open > 0
var int: a = if open then 1 else 2 endif; % error: type-mismatch; open > 0
any: b = [i | i in 1..4 where i mod 2]; % error: type-mismatch; compare it
