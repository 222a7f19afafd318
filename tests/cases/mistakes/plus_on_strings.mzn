% `+` on strings or arrays is answered with `++`.
string: a = "to" + "day"; % error: no-matching-overload; `++`; fix
int: b = string_length(a + a); % error: no-matching-overload; fix
output ["at " + show(1)]; % error: no-matching-overload; fix
string: c = "no. " + 1; % error: no-matching-overload; `show`
any: d = [1] + [2]; % error: no-matching-overload; `++`
