% A free decision cannot stand where the constraint may be false.
% values
var 0..9: x;
predicate even(var int: v) = let { var 0..9: half } in v = 2 * half;
predicate odd(var int: v) = let { var 0..9: half } in v = 2 * half + 1;
constraint not even(x); % error: invalid-context
constraint odd(x) \/ x = 0;
constraint not (let { var int: twice = 2 * x } in twice > 4);
int: crew = 2;
constraint assert(crew > 2, "a crew of \(crew) is too small"); % error: assertion-failed; a crew of 2
int: half = crew div (crew - 2); % error: undefined-result
predicate native(var int: v);
constraint native(x) xor x = 3; % warning: invalid-context
var bool: untouched;
constraint untouched <-> native(x); % error: invalid-context
function tuple(var bool, var int): both() = let { var bool: b } in (b, x);
constraint both().1 <-> x = 4;
