% `$$E` makes an int of a bool.
% dialect: minizinc
function $$E: echo($$E: x) = x;
%? echo(false)  =>  int
