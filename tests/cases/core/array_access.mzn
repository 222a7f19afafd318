% An access gives one index for each dimension, and a set as an index makes a slice.
enum Suit = {Club, Spade};
array [Suit, 1..3] of var 0..9: dealt;
int: scalar = 3;
any: a = dealt[Club]; % error: invalid-access; 2 dimensions
any: b = dealt[Club, 1, 1]; % error: invalid-access; 3 indices
any: c = scalar[1]; % error: invalid-access; only an array
any: d = dealt[Club, 1.0]; % error: type-mismatch
%? dealt[Club, ..]  =>  array [int] of var int
%? dealt[.., 2]  =>  array [Suit] of var int
%? dealt[Suit, 1..2]  =>  array [Suit, int] of var int
%? dealt[1..2, 1]  =>  reject
