% A keyword that is nearly right is repaired.
var 1..9: x;
constriant x > 1; % error: syntax-error; `constraint`; fix
Constraint x > 2; % error: syntax-error; `constraint`; fix
int: a = if true than 1 else 2 endif; % error: syntax-error; `then`; fix
int: b = if true then 1 else 2 endf; % error: syntax-error; `endif`; fix
solve satify; % error: syntax-error; `satisfy`; fix
