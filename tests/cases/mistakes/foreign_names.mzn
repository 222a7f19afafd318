% A value, a type or a function of another language is replaced by MiniZinc's.
bool: a = True; % error: undefined-name; `true`; fix
list of opt int: b = [1, null]; % error: undefined-name; `<>`; fix
var 0..inf: c; % error: undefined-name; `infinity`; fix
var integer: d; % error: undefined-name; `int`; fix
list of Boolean: e; % error: undefined-name; `bool`; fix
function double: f(int: n) = n; % error: undefined-name; `float`; fix
var 1..len([4, 5]): g; % error: undefined-name; `length`; fix
string: h = "n" ++ str(1); % error: undefined-name; `show`; fix
string: i = string(1); % error: syntax-error; `show`; fix
constraint all(k in 1..2)(k > 0); % error: undefined-name; `forall`; fix
