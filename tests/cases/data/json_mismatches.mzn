% A wrong value is reported at its line of the JSON, with its declaration as a label.
enum Bloom = {Clover, Heather};
int: hives;
int: queen;
list of int: weights;
array [1..2, 1..2] of int: frames;
tuple(int, int): jar;
record(int: age, opt int: mark): young;
record(int: age): old;
Bloom: early;
Bloom: late;
bool: wild;
% json line 2 % error: type-mismatch; expected because of this; json_mismatches.mzn
% json line 3 % error: type-mismatch
% json line 5 % error: type-mismatch
% json line 7 % error: malformed-array
% json line 8 % error: type-mismatch; length 3
% json line 9 % error: type-mismatch; without the field `age`
% json line 10 % error: type-mismatch; with the field `size`
% json line 11 % error: undefined-name; `Clover`; fix
% json line 12 % error: type-mismatch; Bloom
% json line 13 % error: type-mismatch; bool
