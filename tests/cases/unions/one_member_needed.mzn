% A union where one member is needed is an error that suggests `isa`.
% dialect: extended
int | string: code;
int | list of int: some;
function int: twice(int: n) = 2 * n;
any: a = code * 2; % error: no-matching-overload; code isa int
any: b = twice(code); % error: type-mismatch; code isa int
any: c = [4, 5][code]; % error: type-mismatch; code isa int
any: d = some[1]; % error: invalid-access; isa
any: e = twice([code][1]); % error: type-mismatch; `let`
