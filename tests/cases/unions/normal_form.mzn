% A union is flat, unordered and without repeats, through aliases too.
% dialect: extended
type Inner = string | float;
type Outer = Inner | (set of int | Inner) | string;
Outer: outer;
set of int | float | string: same = outer;
Inner: smaller = outer; % error: type-mismatch; float | set of int | string
string | string: single;
%? outer  =>  float | set of int | string
%? single  =>  string
