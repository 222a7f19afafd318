% Function types are contravariant in their parameters and covariant in their result.
% dialect: extended
op(int: (var int)): base;
op(var float: (bool)): wider = base;
op(bool: (var int)): a = base; % error: type-mismatch
op(int: (var float)): b = base; % error: type-mismatch
op(int: (var int, int)): c = base; % error: type-mismatch
op(int: (op(float: (int)))): takes_wide;
op(int: (op(int: (float)))): takes_narrow = takes_wide;
op(int: (op(float: (int)))): d = takes_narrow; % error: type-mismatch
var op(int: (int)): e; % error: invalid-inst
