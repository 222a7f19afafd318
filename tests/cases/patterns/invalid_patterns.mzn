% An expression is no pattern, and a pattern declares a name once.
% dialect: extended
any: (a + 1, b) = (1, 2); % error: syntax-error; pattern
any: c = case [1] of [x] => x endcase; % error: syntax-error; pattern
any: (twin, twin) = (1, 2); % error: duplicate-name
any: d = case (1, 2) of (n, n) => n endcase; % error: duplicate-name
