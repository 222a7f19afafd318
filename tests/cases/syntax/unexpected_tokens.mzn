% Each slip is one error, which says what was expected.
int: a = 1 + ; % error: syntax-error; an expression
int: b = (1 + 2; % error: syntax-error; `)`
int: c = 1 + 2); % error: syntax-error; closes nothing
any: d = [1, 2; % error: syntax-error; `]`
any: e = {1 2}; % error: syntax-error; `}`
int: f = if true 1 else 2 endif; % error: syntax-error; `then`
int: g = if true then 1 else 2; % error: syntax-error; `endif`
int: h = let { int: n = 1 } n; % error: syntax-error; `in`
array [1..2] int: i; % error: syntax-error; `of`
opt var int: j; % error: syntax-error; in this order
int: = 4; % error: syntax-error; a name
include globals; % error: syntax-error; double quotes
type Bare; % error: syntax-error; `=`
solve; % error: syntax-error; `satisfy`
int: k = 2 @ 3; % error: syntax-error; `@`
