% dialect: extended
% A type pattern tests and binds, and a union is covered member by member.
enum Coin = {Penny, Pound};
enum Note = {Fiver};
abstract node Pet;
node Cat : Pet { int: lives };
node Dog : Pet;
int | string | list of int: tag;
var opt (Coin | Note): cash;
Pet: pet;
tuple(int, int) | tuple(string, string): pair;
tuple(Coin | Note, Coin | Note): purse;
int: a = case tag of int: n => n, string: _ => 0 endcase; % error: missing-case; array [int] of int: _
int: b = case pet of Cat: c => c.lives endcase; % error: missing-case; Dog: _
int: c = case pet of Pet: _ => 0, Dog: _ => 1 endcase; % warning: unreachable-arm
int: d = case pet of string: _ => 0, _ => 1 endcase; % error: pattern-mismatch
int: e = case pet of Cow: _ => 0 endcase; % error: undefined-name
var int: f = case cash of Coin: _ => 1, Note: _ => 5 endcase; % error: missing-case; <>
int: g = case 3 of 1..5: n => n endcase; % error: missing-case
int: h = case purse of ((Coin): _, _) => 1, (_, Note: _) => 2 endcase; % error: missing-case; ((Note): _, Coin: _)
int: i = case purse of (Coin: a, Coin: b) => 1, _ => 0 endcase; % error: pattern-mismatch; (A): a
%? case tag of int: n => n, string: s => string_length(s), list of int: ns => sum(ns) endcase  =>  int
%? case tag of int | string: _ => [], rest => rest endcase  =>  array [int] of int
%? case tag of int: _ => tag + 1, _ => 0 endcase  =>  int
%? case cash of Coin: c => c, Fiver => Pound, <> => Penny endcase  =>  var Coin
%? case cash of Coin: _ => "coin", _ => "other" endcase  =>  reject var-choice
%? case pet of Cat: (lives: 9) => 1, Cat: _ => 2, Dog: _ => 3 endcase  =>  int
%? case pet of Cat: _ => spawn Dog(), other => other endcase  =>  Dog
%? case pair of (int: x, int: y) => x + y, (string: _, string: _) => 0 endcase  =>  int
%? case (key: tag) of (key: int: n) => n, _ => 0 endcase  =>  int
