% `not in` and `not =` are answered with MiniZinc's forms.
var 1..9: x;
constraint x not in {1, 2}; % error: syntax-error; not (x in S)
any: a = [i | i in 1..9 where i not in {1}]; % error: syntax-error; not (x in S)
constraint x not = 3; % error: syntax-error; `!=`
constraint if x not = 3 then true endif; % error: syntax-error; `!=`
