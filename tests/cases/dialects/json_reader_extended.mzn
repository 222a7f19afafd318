% Every JSON value with one meaning is read.
% dialect: extended
enum Bloom = {Clover};
tuple(Bloom, int): crop;
tuple(set of int, int): open;
tuple(list of int, int): loads;
tuple(record(Bloom: bloom, list of int: loads), list of int): nested;
float: far;
