% A field must exist, and is read across an array too.
array [1..2] of record(int: legs, var bool: fed): pets;
int: a = pets[1].wings; % error: no-such-field; `fed` and `legs`
int: b = (1, 2).3; % error: no-such-field
int: c = (1, 2).0; % error: no-such-field
int: d = (1 + 2).legs; % error: no-such-field; only tuples
record(int: legs): e = pets[1]; % error: type-mismatch
tuple(int, int): f = (1, 2, 3); % error: type-mismatch
%? pets.fed  =>  array [int] of var bool
%? [(1, "a")].2  =>  array [int] of string
