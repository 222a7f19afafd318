% A parameter must be in its domain, and so must each element, field and result.
% values
0..23: start = 24; % error: outside-domain; 24
0.0..1.0: share = 1.5; % error: outside-domain
{2, 4, 8}: lanes = 3; % error: outside-domain
opt 1..3: skipped = <>;
set of 1..5: open = {1, 6}; % error: outside-domain
array [1..2, 1..2] of 0..23: hour = [| 1, 2 | 25, 4 |]; % error: outside-domain; `hour[2, 1]` is 25
record(1..3: gear, bool: on): car = (gear: 4, on: true); % error: outside-domain; car.gear
type Digit = 0..9;
Digit: last = 10; % error: outside-domain
var 5..1: impossible; % warning: empty-domain
array [1..0] of var 5..1: none_of_them;
var opt 5..1: always_absent;
var 1..3: fixed = 4; % error: outside-domain
array [1..2] of var 1..3: partly_fixed = [4, _]; % warning: outside-domain
% The domain of a predicate's parameter is a condition like any other.
predicate above(1..9: floor, var int: x) = x > floor;
constraint above(10, fixed) \/ always_absent = 1;
constraint above(11, fixed); % warning: outside-domain
