% A function's name is no value.
function int: overhead() = 4;
int: a = overhead + 1; % error: undefined-name; call it
int: b = abs(overhead); % error: undefined-name; call it
var 0..overhead: c; % error: undefined-name; call it
