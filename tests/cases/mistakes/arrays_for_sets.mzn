% An array where a set is needed is answered with braces.
set of int: a = [1, 2]; % error: type-mismatch; braces
var [1, 3, 5]: b; % error: invalid-domain; braces
int: c = card([1, 2]); % error: no-matching-overload; braces
any: d = {1} union [2]; % error: no-matching-overload; braces
