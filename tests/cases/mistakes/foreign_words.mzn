% A keyword of another language is replaced by MiniZinc's.
var bool: p;
import "table.mzn"; % error: syntax-error; `include`; fix
constraint p and p; % error: syntax-error; fix
constraint (p OR p); % error: syntax-error; fix
constraint forall(i in 1..2)(p implies i > 1); % error: syntax-error; `->`; fix
constraint p iff p; % error: syntax-error; `<->`; fix
int: a = if true then 1 elif false then 2 else 3 endif; % error: syntax-error; `elseif`; fix
int: b = if true then 1 elsif false then 2 else 3 endif; % error: syntax-error; `elseif`; fix
int: c = if true then 1 else 2 fi; % error: syntax-error; `endif`; fix
int: d = if true then 1 else 2 end; % error: syntax-error; `endif`; fix
solve minimise p; % error: syntax-error; `minimize`; fix
