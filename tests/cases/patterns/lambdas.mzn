% A lambda has the type of its body or the one it states, and sees the names around it.
% dialect: extended
var 1..4: beat;
any: a = lambda int: (int: n) => n / 2; % error: type-mismatch; must return
any: b = lambda (int: n = 1) => n; % error: misplaced-default
any: c = (lambda (int: inner) => inner)(inner); % error: undefined-name
%? lambda (int: n, bool: b) => n + beat  =>  op(var int: (int, bool))
%? lambda float: (int: n) => n  =>  op(float: (int))
%? lambda () => "s"  =>  op(string: ())
%? lambda (int: m) => lambda (float: n) => m * n  =>  op(op(float: (float)): (int))
