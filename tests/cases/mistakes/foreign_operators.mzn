% An operator of another language is replaced by MiniZinc's.
var bool: p;
var 0..9: n;
constraint p && n > 1; % error: syntax-error; fix
constraint p || n > 1; % error: syntax-error; fix
constraint p & p; % error: syntax-error; fix
constraint !p; % error: syntax-error; `not`; fix
constraint p => n > 1; % error: syntax-error; `->`; fix
constraint p <=> n > 1; % error: syntax-error; `<->`; fix
constraint n <> 1; % error: syntax-error; `!=`; fix
constraint n /= 1; % error: syntax-error; `!=`; fix
constraint n !== 1; % error: syntax-error; `!=`; fix
constraint n === 1; % error: syntax-error; fix
constraint n =< 1; % error: syntax-error; `<=`; fix
int: a = 2 ** 3; % error: syntax-error; `^`; fix
int: b := 2; % error: syntax-error; fix
