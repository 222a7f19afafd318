% `$$E` keeps a bool.
% dialect: extended
function $$E: echo($$E: x) = x;
bool: kept = echo(false);
%? echo(false)  =>  bool
