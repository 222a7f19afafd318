% The words of the extensions are free to name functions.
function int: lambda(int: x) = x;
function set of int: op(int: n) = 1..n;
function int: spawn(int: node) = node;
function set of int: node(int: edge) = 1..edge;
predicate isa(var int: walker, int: attribute) = walker = attribute;
predicate visit(int: a, int: b) = a < b;
op(3): small = 2;
var node(4): chosen;
constraint isa(chosen, lambda(spawn(1))) /\ visit(1, 2);
%? lambda(x: 2)  =>  int
%? 1 `isa` 2  =>  var bool
