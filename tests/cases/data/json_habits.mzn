% Each habit from another language is one error, whose fix mends it wherever it shows.
list of string: names;
list of bool: wild;
opt int: queen;
tuple(int, int): jar;
set of int: open;
list of float: shares;
list of list of int: rows;
list of var int: guesses;
float: limit;
int: hives;
% json line 2 % error: invalid-json; single quotes; fix
% json line 3 % error: invalid-json; lower case; fix
% json line 4 % error: invalid-json; `null`; fix
% json line 5 % error: invalid-json; square brackets; fix
% json line 6 % error: invalid-json; [[9, 12]]; fix
% json line 7 % error: invalid-json; 0.25; fix
% json line 8 % error: invalid-json; comma is missing; fix
% json line 9 % error: invalid-json; no `_`
% json line 10 % error: invalid-json; finite
% json line 11 % error: invalid-json; no comments; fix
% json line 12 % error: invalid-json; no quotes; fix
% json line 13 % error: invalid-json; `:`; fix
% json line 14 % error: invalid-json; remove the comma; fix
