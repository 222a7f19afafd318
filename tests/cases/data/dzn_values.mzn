% A `.dzn` file may give a value of any type, by any expression.
% complete
int: looms;
float: tension;
bool: dyed;
string: mill;
opt int: spare;
set of int: shifts;
array [1..looms] of float: speed;
array [1..2, 1..2] of int: weave;
array [0..1, 1..2] of int: offset;
tuple(int, string): lot;
list of record(int: ply, set of int: hues): yarns;
array [1..3] of var 0..9: partial;
