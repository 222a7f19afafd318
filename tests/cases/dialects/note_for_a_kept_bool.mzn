% A model that passes only because `$$E` keeps a bool gets the note.
% dialect: default
function $$E: echo($$E: x) = x;
bool: kept = echo(false); % note: relies-on-extension
