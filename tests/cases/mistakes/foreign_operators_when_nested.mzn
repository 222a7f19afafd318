% The repair is the same in a condition, an argument, an index, a generator and a `let`.
array [1..9] of int: xs;
int: a = if true && false then 1 else 2 endif; % error: syntax-error; fix
int: b = bool2int(true || false); % error: syntax-error; fix
int: c = xs[2 ** 2]; % error: syntax-error; fix
any: d = [i | i in 1..9 where i > 1 && i < 5]; % error: syntax-error; fix
any: e = [true || false]; % error: syntax-error; fix
constraint forall(i in 1..9 where i <> 2)(xs[i] > 0); % error: syntax-error; fix
bool: f = let { bool: t = !false } in t; % error: syntax-error; fix
