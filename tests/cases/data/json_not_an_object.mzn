% JSON data is one object.
list of int: weights;
% json line 1 % error: invalid-json; one object
