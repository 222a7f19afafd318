% MiniZinc's reader takes less than JSON can say.
% dialect: minizinc
enum Bloom = {Clover};
tuple(Bloom, int): crop;
tuple(set of int, int): open;
tuple(list of int, int): loads;
tuple(record(Bloom: bloom, list of int: loads), list of int): nested;
float: far;
% json line 2 % error: type-mismatch; inside a tuple; fix
% json line 3 % error: type-mismatch; not for a set; fix
% json line 4 % error: type-mismatch; not for an array
% json line 6 % warning: unportable-file; exponent; fix
% json line 7 % error: invalid-json; empty object
