% Not every type can be a decision, or absent.
var ann: a; % error: invalid-inst
var set of float: b; % error: invalid-inst
var opt set of 1..3: c; % error: invalid-inst
opt tuple(var int, int): d; % error: invalid-inst
var set of int: e; % error: invalid-domain; finite
var set of int: defined = {1};
opt record(int: n, string: s): fine;
