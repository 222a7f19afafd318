% An array for a `$T` is answered with `array [$X] of $T`.
function string: tagged(any $T: x) = show(x);
string: a = tagged([1]); % error: type-mismatch; array [$X] of $T
output [tagged([| 1 | 2 |])]; % error: type-mismatch; array [$X] of $T
