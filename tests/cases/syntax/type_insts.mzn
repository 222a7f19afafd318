% Every way to write a type.
enum Deck = {Upper, Lower};
par int: a = 1;
var opt {1, 3, 5}: b;
var -1.5..1.5: c;
var set of Deck: d;
array [Deck, 1..2, int] of par opt bool: e;
list of var 1..3 union 7..9: f;
array [1..2] of array [Deck] of float: g;
opt tuple(int, string): h;
var record(Deck: deck, 1..9: berth): i;
array [_, _] of int: j = [| Upper: 1 | Lower: 2 |];
var set(2) of 1..5: k;
array [n in 1..4] of var 1..n * n: l;
ann: m = domain;
%? (a, b, c, d)  =>  tuple(int, var opt int, var float, var set of Deck)
%? e  =>  array [Deck, int, int] of opt bool
%? f  =>  array [int] of var int
%? g  =>  array [int] of array [Deck] of float
%? h  =>  opt tuple(int, string)
%? i  =>  record(var int: berth, var Deck: deck)
%? j  =>  array [Deck, int] of int
%? k  =>  var set of int
%? l  =>  array [int] of var int
