% A test that can never hold is a warning.
% dialect: extended
node Bird;
node Wren : Bird;
node Fish;
Bird: bird;
Wren: wren;
int | string: code;
bool: possible = bird isa Wren /\ wren isa Bird;
bool: a = code isa Bird; % warning: impossible-test; never
bool: b = bird isa Fish; % warning: impossible-test
bool: c = wren isa! Bird; % warning: impossible-test
bool: d = code isa int /\ code isa string; % warning: impossible-test
