% An array of any dimension may hold an alias.
type Pin = record(int: x, bool: up);
type Maybe = opt int;
function int: pins(array [$X] of Pin: all) = length(all);
function int: gaps(array [$X] of Maybe: all) = length(all);
function int: boxed(tuple(array [$X] of var Pin, int): t) = t.2;
%? pins([| (x: 1, up: true) | (x: 2, up: false) |])  =>  int
%? gaps([<>, 3])  =>  int
%? boxed(([(x: 1, up: true)], 1))  =>  int
%? pins([(x: 1)])  =>  reject
