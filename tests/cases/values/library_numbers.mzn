% Arithmetic, and what it refuses.
% values
opt int: none = <>;
var 1..4: size;

array [int] of tuple(string, string): rows = [
  (show([-7 div 2, -7 mod 2, pow(3, 4), pow(3, -1), pow(-1, -5), abs(-6)]), "[-3, -1, 81, 0, -1, 6]"),
  (show([round(-2.5), floor(-2.5), ceil(-2.5)]), "[-3, -3, -2]"),
  (show([none + 4, 4 - none, none - 4, none ~+ 4, 4 mod none]), "[4, 4, <>, <>, <>]"),
  (show([sum([3, none, 4]), product([3, none, 4]), count([4, 1, 4], 4)]), "[7, 12, 2]"),
  (show([1.0 / 3.0, 1e20, 0.00001, sqrt(6.25), log(3.0, 1.0)]), "[0.3333333333333333, 1e+20, 1e-05, 2.5, 0.0]"),
  (show([min(4, 2), max([1, none, 5]), min_weak([none]), arg_max([2, 9, 9])]), "[2, 5, <>, 2]"),
];
constraint forall(r in rows)(assert(r.1 = r.2, "\(r.1) is not \(r.2)"));
% An unknown value would pass above, and would keep this from failing.
constraint assert(exists(r in rows)(r.1 != r.2), "all are known"); % error: assertion-failed

int: huge = pow(10, 19); % error: undefined-result
int: beyond = infinity - 1; % error: undefined-result
float: root = sqrt(-4.0); % error: undefined-result
int: least = min([i | i in 1..0]); % error: undefined-result
int: forced = deopt(none); % error: undefined-result
constraint size div 0 = 1; % warning: undefined-result
constraint size * 9223372036854775807 > 0;
