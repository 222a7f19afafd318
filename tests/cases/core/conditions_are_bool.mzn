% Conditions and constraints are truth values.
var opt bool: unsure;
constraint 1; % error: type-mismatch; constraint
constraint "yes"; % error: type-mismatch; constraint
any: a = if 1 then 2 else 3 endif; % error: type-mismatch; condition
any: b = [i | i in 1..3 where i]; % error: type-mismatch; condition
any: c = if unsure then 2 else 3 endif; % error: type-mismatch
