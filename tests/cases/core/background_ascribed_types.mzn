% A domain gives the type of its members, and the modifiers are added to that.
enum Gem = {Opal, Jade};
var 2..8: a;
var 0.5..8: b;
var {Opal}: c;
%? (a, b, c)  =>  tuple(var int, var float, var Gem)
