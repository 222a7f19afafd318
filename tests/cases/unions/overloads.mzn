% An overload on a member beats one on the union.
% dialect: extended
function bool: file(int | string: x) = true;
function float: file(string: x) = 0.5;
int | string: code;
%> file("s")  =>  (string) -> float
%> file(1)  =>  (int | string) -> bool
%> file(code)  =>  (int | string) -> bool
%? file(0.5)  =>  reject
