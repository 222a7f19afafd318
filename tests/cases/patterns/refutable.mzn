% A declaration or a parameter cannot have a pattern that may fail.
% dialect: extended
enum Note = {Rest} ++ Pitch(1..12);
any: (a, 4) = (3, 4); % error: refutable-pattern
tuple(opt int, int): (<>, b) = (<>, 1); % error: refutable-pattern
any: Pitch(c) = Pitch(2); % error: refutable-pattern
function int: d(tuple(bool, int): (true, n)) = n; % error: refutable-pattern
int: e = let { any: (k: "x", v: n) = (k: "x", v: 1) } in n; % error: refutable-pattern
