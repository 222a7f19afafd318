% Overloads that MiniZinc could not tell apart get the note.
% dialect: default
enum Fruit = {Fig};
function int: aisle(int: x) = 1;
function int: aisle(Fruit: x) = 2; % note: relies-on-extension; overloads
