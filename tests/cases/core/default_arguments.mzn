% Parameters with defaults come last, and may be left out.
function int: toll(int: axles, int: base = 5, bool: night = false) = axles + base + night;
function int: early(int: a = 1, int: b) = a; % error: misplaced-default
function int: misfit(int: a = "one") = a; % error: type-mismatch; default
function int: peeks(int: low, int: high = low) = high; % error: undefined-name
int: none = toll(); % error: argument-count
%? (toll(2), toll(2, 3), toll(2, night: true))  =>  tuple(int, int, int)
