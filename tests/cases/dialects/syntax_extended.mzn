% The extended dialect accepts each extension.
% dialect: extended
set of any: holed = {0.5};
any: (low, high) = (1, 9);
any: sums = [a + b | (a, b) in [(1, 2)]];
int: chosen = case low of 1 => 0, _ => 1 endcase;
op(int: (int)): step;
any: next = lambda (int: n) => n + 1;
int | string: code = 4;
bool: tested = 3 isa int;
node Town;
edge road(Town: a, Town: b);
attribute Label = string;
walker Tour visits Town;
