% What only the extended dialect allows is said to be allowed there.
% dialect: minizinc
function $$E: echo($$E: x) = x;
bool: kept = echo(false); % error: type-mismatch; extended
list of _: rates = [0.5]; % error: type-mismatch; extended
