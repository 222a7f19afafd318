% A body fits the result: `var bool` for a predicate, `bool` for a test.
predicate counts(var int: x) = x + 1; % error: type-mismatch; must return
test decides(var int: x) = x > 1; % error: type-mismatch; must return
function var float: widens(bool: b) = b;
annotation shorthand(int: n) = n; % error: type-mismatch
int: number = 4;
int: called = number(1); % error: not-callable
