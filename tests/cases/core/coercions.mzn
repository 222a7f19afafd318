% Values widen along bool, int and float, and to `var` and `opt`; never back.
enum Suit = {Club, Spade};
var opt float: wide = false;
int: from_enum = Spade;
list of float: from_set = {1, 2};
set of float: from_ints = 1..2;
tuple(float, var int): fields = (1, true);
bool: a = 1; % error: type-mismatch
int: b = 1.0; % error: type-mismatch
Suit: c = 1; % error: type-mismatch
float: d = wide; % error: type-mismatch
set of int: e = [1, 2]; % error: type-mismatch
string: f = 1; % error: type-mismatch
var set of 1..2: picked;
list of var int: g = picked; % error: type-mismatch
