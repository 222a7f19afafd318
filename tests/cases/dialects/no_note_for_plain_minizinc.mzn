% A model that MiniZinc accepts gets no note.
% dialect: default
var bool: lit;
array [_] of any: levels = [1, 2];
output [if fix(lit) then "on" else "off" endif, show(lit)];
