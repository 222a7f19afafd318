% Overloads may differ in an enum alone, and an enum is more specific than `int`.
% dialect: extended
enum Fruit = {Fig};
enum Nut = {Pecan};
function string: aisle(Fruit: x) = "a";
function bool: aisle(Nut: x) = true;
function float: aisle(int: x) = 0.5;
%? (aisle(Fig), aisle(Pecan), aisle(1))  =>  tuple(string, bool, float)
