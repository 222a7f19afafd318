% Any other callee is typed bottom-up, and a variable of function type hides the functions.
% dialect: extended
list of op(string: (int)): printers;
function int: render(int: n) = n;
%? printers[1](5)  =>  string
%? let { op(string: (int)): render = printers[1] } in render(5)  =>  string
%? render(5)  =>  int
