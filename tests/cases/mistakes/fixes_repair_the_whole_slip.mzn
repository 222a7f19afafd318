% A fix repairs the whole mistake.
% dialect: minizinc
int: n = 8;
var 1..2: x;
constraint if x > 1 then true else false end if; % error: syntax-error; fix
int: a = n / 2 + n / 4; % error: type-mismatch; fix
