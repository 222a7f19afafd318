% `spawn` is resolved like a call on roles and then fields; `opt` fields may be left out.
% dialect: extended
node Plant { int: height; opt string: name };
node Tree : Plant { float: girth };
edge shades(Plant: over, Plant: under) { float: share };
Tree: oak = spawn Tree(girth: 2, height: 9);
Plant: fern = spawn Plant(1, "fern");
shades: cover = spawn shades(oak, fern, 0.5);
any: a = spawn Tree(height: 9); % error: no-matching-overload; girth
any: b = spawn Plant(height: "tall"); % error: type-mismatch
any: c = spawn Plant(height: 1, colour: 2); % error: no-matching-overload; colour
any: d = spawn Plant(1, "x", 2); % error: argument-count
any: e = spawn shades(0.5, oak, fern); % error: type-mismatch; shades.over
%? spawn Plant(2).name  =>  opt string
