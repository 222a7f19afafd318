% As an index, `$T` stands for an int, an enum or several of them.
enum Gem = {Opal};
function array [$T] of int: kept(array [$T] of int: xs) = xs;
%? kept([1])  =>  array [int] of int
%? kept([Opal: 1])  =>  array [Gem] of int
%? kept([(Opal, 2): 1])  =>  array [Gem, int] of int
