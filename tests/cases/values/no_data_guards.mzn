% Without data, a guard that rules out the bad case leaves nothing to warn of.
% values
int: days;
int: leave;
array [1..days] of bool: is_open;
array [1..days] of var 0..9: staff;
var bool: is_busy;
constraint if leave > days then assert(leave <= days, "too much leave") else true endif;
array [1..days] of var int: same = staff ++ [0 | d in days + 1..days - 1];
constraint forall(d in 1..days)(if is_busy /\ is_open[d] then staff[d + 1] > 0 else true endif);
