% Each branch, and what follows a `where`, knows the tests before it.
% dialect: extended
int | string | set of int: value;
list of (int | string): codes;
%? if value isa int then value elseif value isa string then 0 else card(value) endif  =>  int
%? if value isa (set of int) then 0 else value endif  =>  int | string
%? (if value isa int then 1 else 0 endif, value).2  =>  int | set of int | string
%? [k | c in codes where c isa int, k in 1..c]  =>  array [int] of int
%? [c | c in codes where not (c isa int)]  =>  array [int] of string
%? [c + 1 | c in codes]  =>  reject
