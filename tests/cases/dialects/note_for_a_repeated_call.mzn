% The note finds a call that only repeats an earlier, harmless one.
% dialect: default
function $$E: echo($$E: x) = x;
constraint echo(true) + 1 > 0;
constraint 1 < 2;
bool: kept = echo(false); % note: relies-on-extension
