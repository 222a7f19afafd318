% A generic body is checked for the types of each call.
% dialect: minizinc
enum Coin = {Heads, Tails};
var 1..2: toss;
array [Coin] of int: prize = [5, 0];
function any $T: drawn(list of any $T: xs, var int: k) = xs[k];
function any $T: by_toss(list of any $T: xs) = drawn(xs, toss);
function int: first(array [$$E] of int: xs) = xs[1];
function int: never_called(array [$$E] of int: xs) = xs[2];
constraint drawn([1.5, 2.5], toss) > 2.0;
constraint drawn(["x", "y"], toss) = "x"; % error: invalid-instantiation; $T = string
constraint by_toss(["x", "y"]) = "x"; % error: invalid-instantiation; by_toss
int: plain = first([5, 0]);
int: by_coin = first(prize); % error: invalid-instantiation; $$E = Coin
