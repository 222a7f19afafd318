% An item with several extensions gets one error, and its names can be used.
% dialect: minizinc
any: (f, n) = (lambda (int | string: k) => k isa int, 2); % error: needs-extended
int: doubled = 2 * n;
