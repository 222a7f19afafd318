% In a body, nothing is known of `$T`, and `$$E` coerces to `int`.
function int: rank_of($$E: e) = e * 2;
function bool: same($T: a, $T: b) = a = b;
function int: doubled($T: t) = t * 2; % error: no-matching-overload
function int: head(array [$X] of int: xs) = xs[1]; % error: invalid-access; any number of dimensions
