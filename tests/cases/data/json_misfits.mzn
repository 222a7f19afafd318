% A value that is nearly right is told what it lacks.
enum Bloom = {Clover};
enum Frame = anon_enum(4);
int: queen;
list of int: counts;
bool: wild;
int: whole;
int: bees;
Bloom: early;
Frame: first;
Frame: second;
list of int: boxes;
int: lids;
% json line 2 % error: type-mismatch; `null`; `opt int`
% json line 3 % error: type-mismatch; quotes; fix
% json line 4 % error: type-mismatch; quotes; fix
% json line 5 % error: type-mismatch; `string`
% json line 6 % error: invalid-literal
% json line 7 % error: type-mismatch; set of Bloom
% json line 8 % error: invalid-json; position
% json line 9 % error: invalid-json; name of an enum
% json line 10 % error: type-mismatch; `.0`; fix
% json line 11 % error: type-mismatch; its value is `float`
