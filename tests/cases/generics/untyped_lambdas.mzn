% dialect: extended
% A lambda's parameters take their types from the function type that its place expects.
enum Fruit = {Fig, Plum};
set of int: Small = 1..3;
int: n = 4;
var 1..9: stock;
function list of any $B: each(list of any $A: xs, op(any $B: (any $A)): f) = [f(x) | x in xs];
function any $S: reduce(op(any $S: (any $S, any $A)): f, any $S: s, list of any $A: xs) = f(s, xs[1]);
function op($C: ($A)): chain(op($B: ($A)): f, op($C: ($B)): g) = lambda ($A: a) => g(f(a));
function int: twice(op(int: (int)): f, int: x) = f(f(x));
function var int: twice(op(var int: (var int)): f, var int: x) = f(f(x));
function int: either(op(int: (int)): f) = 1;
function int: either(op(int: (string)): f) = 2;
op(op(int: (int)): (int)): adder = lambda (a) => lambda (b) => a + b;
list of op(bool: (Fruit)): tests = [lambda (f) => f = Fig, lambda (_) => true];
record(op(int: (int)): cost): plan = (cost: if n > 2 then lambda (k) => k else lambda (k) => 0 endif);
op(int | string: (bool)): label = lambda (b) => if b then 1 else "none" endif;
op(int: (op(int: (int)))): at_one = lambda (f) => f(1);
list of int: earlier = each([1], lambda (later) => later);
any: later = earlier[1];
node Rule { op(bool: (int)): holds };
Rule: positive = spawn Rule(holds: lambda (k) => k > 0);
any: unplaced = lambda (a, b) => a + b; % error: cannot-infer; `a`
op(int: (int)): miscounted = lambda (a, b) => a; % error: type-mismatch; 2 parameters
any: one_mistake = each(3, lambda (k) => k); % error: type-mismatch
any: one_in_body = each([1], lambda (k) => k ++ "a"); % error: no-matching-overload
any: no_callee = eachh([1], lambda (k) => k); % error: undefined-name
%? each([Fig], lambda (f) => (f, 1))  =>  array [int] of tuple(Fruit, int)
%? each([stock], lambda (n) => n > 2)  =>  array [int] of var bool
%? each([(w: 1, h: 0.5)], lambda ((h: height)) => height)  =>  array [int] of float
%? each(f: lambda (k) => k / 2, xs: [1])  =>  array [int] of float
%? [1] `each` (lambda (k) => show(k))  =>  array [int] of string
%? each([[1], [2]], lambda (row) => sum(each(row, lambda (k) => k * 0.5)))  =>  array [int] of float
%? reduce(lambda (s, x) => s + x, 0, [0.5])  =>  float
%? reduce(lambda (s, x) => s + x, 0, [stock])  =>  var int
%? reduce(lambda (s, int: x) => s union {x}, {}, [1])  =>  set of int
%? chain(lambda (Fruit: f) => f = Fig, lambda (b) => show(b))  =>  op(string: (Fruit))
%? chain(lambda (a) => a, lambda (b) => b)  =>  reject cannot-infer
%? (lambda (k) => k + 0.5)(1)  =>  float
%? at_one(lambda (k) => k + 1)  =>  int
%? twice(lambda (k) => k + 1, 1)  =>  int
%? twice(lambda (k) => k + 1, stock)  =>  var int
%? either(lambda (s) => string_length(s))  =>  int
%? either(lambda (s) => 0)  =>  reject ambiguous-call
%? lambda (Fruit, Small, _) => 0  =>  op(int: (Fruit, int, int))
