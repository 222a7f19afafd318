% Generators iterate, assign, skip a name and filter, and the element may have an index.
enum Oar = {Bow, Stroke};
%? [i * j | i, j in 1..3 where i < j]  =>  array [int] of int
%? [j | i in 1..3 where i > 1, j in 1..i where j > 1]  =>  array [int] of int
%? [h | i in 1..3, h = i / 2]  =>  array [int] of float
%? [h | i in 1..3, h = i / 2 where h > 1]  =>  array [int] of float
%? [true | _ in 1..3]  =>  array [int] of bool
%? [o: 1 | o in Oar]  =>  array [Oar] of int
%? [(o, i): i | o in Oar, i in 1..2]  =>  array [Oar, int] of int
%? {o | o in [Bow]}  =>  set of Oar
