% A type that is cut short by a syntax error is not held against its uses.
% dialect: extended
type Patch = record(int: w, int h); % error: syntax-error
Patch: patch = (w: 1, h: 2);
node Tile { int: x, string y }; % error: syntax-error
Tile: tile = spawn Tile(1, "s");
string: s = tile.y;
