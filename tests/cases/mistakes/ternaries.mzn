% `c ? a : b` is answered with `if`.
int: a = true ? 1 : 2; % error: syntax-error; if c then a else b endif
int: b = abs(a > 0 ? a : 0); % error: syntax-error; if c then a else b endif
any: c = [i > 1 ? i : 0 | i in 1..2]; % error: syntax-error; if c then a else b endif
