% Inheritance is nominal and transitive, and brings the fields of every parent.
% dialect: extended
node Plant { int: height };
node Tree : Plant;
node Crop { float: price };
node Olive : Tree, Crop { int: age };
node Mast { int: height };
Olive: olive;
Mast: mast;
Plant: up = olive;
Crop: aside = olive;
Tree: down = up; % error: type-mismatch; isa
Plant: lookalike = mast; % error: type-mismatch
int: a = up.age; % error: no-such-field; isa
%? (olive.height, olive.price, olive.age)  =>  tuple(int, float, int)
