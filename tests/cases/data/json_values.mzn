% JSON is read as the declared type asks, and unknown keys are passed over.
% complete
int: hives;
float: yield;
float: frost;
bool: wild;
string: keeper;
opt int: queen;
list of opt float: weights;
array [1..2, 1..2] of int: frames;
array [1..2, 1..1, 1..2] of bool: cells;
list of int: none;
set of int: listed;
set of int: ranged;
list of set of int: groups;
tuple(int, string): jar;
list of record(int: age, list of int: moves): swarms;
