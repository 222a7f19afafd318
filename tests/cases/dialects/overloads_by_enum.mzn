% MiniZinc does not tell overloads apart by their enums, whatever their parameters are called.
% dialect: minizinc
enum Fruit = {Fig};
enum Nut = {Pecan};
function int: price(Fruit: fruit) = 1;
function int: price(Nut: nut) = 2;
int: by_position = price(Fig); % error: ambiguous-call
int: by_name = price(nut: Pecan);
