% A wrong element is not described as the whole declaration.
list of int: weights;
% json line 1 % error: type-mismatch; this must be `int`
