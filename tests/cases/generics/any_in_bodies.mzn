% dialect: extended
% `any $T` may be par and present in a call, so a body cannot count on it being more.
function any $T: chosen(bool: c, any $T: a, any $T: b) = if c then a else b endif;
function any $T: equal_or_first(any $T: a, any $T: b) = if a = b then b else a endif;
function tuple(any $U, any $T): swapped(any $T: a, any $U: b) = (b, a);
function any $T: plain($T: a, any $T: b) = a;
function any $T: nothing(any $T: a) = <>; % error: type-mismatch; opt bot
function any $T: decided(any $T: a, var $T: b) = b; % error: type-mismatch
function any $T: by_other(any $U: u, any $T: a) = if u = u then a else a endif; % error: type-mismatch
function list of any $T: repeats(list of any $T: xs) = [x | x in xs where x = xs[1]]; % error: type-mismatch
function int: fed(op(int: (any $T)): f, var $T: x) = f(x); % error: type-mismatch
function any $T: one_error(any $T: a) = "a"; % error: type-mismatch
function any $T: wrapped(any $T: a) = (lambda any $T: () => <>)(); % error: type-mismatch
