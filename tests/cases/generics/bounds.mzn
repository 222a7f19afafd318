% dialect: extended
% What a function takes limits a variable from above, and does not widen it.
enum Fruit = {Fig, Plum};
enum Nut = {Pecan};
array [Fruit] of int: price;
array [Fruit | Nut] of int: weight;
Fruit | Nut: snack;
function $T: first(op(bool: ($T)): f, $T: x) = x;
function $T: last($T: x, op(bool: ($T)): f) = x;
function op(bool: ($T)): both(op(bool: ($T)): f, op(bool: ($T)): g) = f;
function $$E: member($$E: x, op(bool: ($$E)): f) = x;
function set of $T: results(op($T: ()): f) = {f()};
function set of $T: alone(list of $T: xs) = {xs[1]};
function int: read(array [$$E] of int: xs, $$E: i) = xs[i];
function int: read_flipped($$E: i, array [$$E] of int: xs) = xs[i];
function $T: key(tuple($T, int): pair) = pair.1;
%? key(([1], 2))  =>  reject
%? first(lambda (int: k) => k > 1, Fig)  =>  Fruit
%? last(Fig, lambda (int: k) => k > 1)  =>  Fruit
%? last(0.5, lambda (int: k) => k > 1)  =>  reject
%? both(lambda (float: k) => true, lambda (int: k) => true)  =>  op(bool: (int))
%? both(lambda (int: k) => true, lambda (float: k) => true)  =>  op(bool: (int))
%? both(lambda (list of int: k) => true, lambda (list of int: k) => true)  =>  reject
%? both(lambda (Fruit | string: k) => true, lambda (Fruit | Nut: k) => true)  =>  op(bool: (Fruit))
%? both(lambda (int: k) => true, lambda (string: k) => true)  =>  reject
%? member(Fig, lambda (float: k) => true)  =>  Fruit
%? results(lambda () => Fig)  =>  set of Fruit
%? results(lambda () => [Fig])  =>  reject
%? alone([lambda () => 1])  =>  reject
%? read(weight, Fig) + read_flipped(snack, weight)  =>  int
%? read(price, snack)  =>  reject
%? read_flipped(snack, price)  =>  reject
%? read_flipped(1, weight)  =>  reject
