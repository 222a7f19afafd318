% Each message names what is really wrong.
% dialect: extended
node Bird;
node Wren : Bird;
Wren: wren;
array [1..3] of int: xs;
var -3..3: x;
bool: a = wren isa! Bird; % warning: impossible-test; exactly
int: b = xs.length; % error: no-such-field; array [int] of int; length(
constraint x<-1; % error: no-matching-overload; < -
array [1..2, 1..2] of int: c = [[1, 2], [3, 4]]; % error: type-mismatch; [|
