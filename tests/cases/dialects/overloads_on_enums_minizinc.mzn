% Overloads that differ in an enum alone conflict.
% dialect: minizinc
enum Fruit = {Fig};
enum Nut = {Pecan};
function int: aisle(Fruit: x) = 1;
function int: aisle(Nut: x) = 2; % error: conflicting-overloads; extended
