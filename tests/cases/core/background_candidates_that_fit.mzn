% Candidates with another number of parameters, or that cannot take the arguments, drop out.
function int: mix(int: a) = 1;
function string: mix(int: a, string: b) = b;
function float: mix(int: a, float: b) = b;
int: none = mix(1, 2, 3); % error: argument-count
int: neither = mix(1, {2}); % error: no-matching-overload
%> mix(1, 2)  =>  (int, float) -> float
