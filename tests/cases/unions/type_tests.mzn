% A test names a type, a base type or a bracketed type, and is var if its operand is.
% dialect: extended
node Bird;
node Wren : Bird;
type Text = string;
var Bird: spotted;
opt Bird: perhaps;
int | string | set of int: value;
bool: a = value isa Mystery; % error: undefined-name; Mystery
%? [value isa int, value isa Text, value isa (set of int)]  =>  array [int] of bool
%? value isa (int | string)  =>  bool
%? spotted isa Wren  =>  var bool
%? spotted isa! Bird  =>  var bool
%? perhaps isa Wren  =>  bool
