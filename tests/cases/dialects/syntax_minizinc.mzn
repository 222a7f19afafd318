% Each extension is one error, which names it and the dialect that has it.
% dialect: minizinc
set of any: holed = {0.5}; % error: needs-extended; holes; --dialect extended
any: (low, high) = (1, 9); % error: needs-extended; patterns; --dialect extended
any: sums = [a + b | (a, b) in [(1, 2)]]; % error: needs-extended; patterns
int: chosen = case low of 1 => 0, _ => 1 endcase; % error: needs-extended; `case`
op(int: (int)): step; % error: needs-extended; function types
any: next = lambda (int: n) => n + 1; % error: needs-extended; lambdas
int | string: code = 4; % error: needs-extended; union
bool: tested = 3 isa int; % error: needs-extended; isa
node Town; % error: needs-extended; schema
edge road(Town: a, Town: b); % error: needs-extended; schema
attribute Label = string; % error: needs-extended; schema
walker Tour visits Town; % error: needs-extended; schema
