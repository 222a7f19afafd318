% An array that states no index set takes the declared one.
enum Suit = {Club, Spade};
array [Suit] of int: a = [1, 2];
array [Suit] of int: b = [2 * s | s in Suit];
array [Suit, Suit] of int: c = [| 1, 2 | 3, 4 |];
array [Suit] of int: d = [1] ++ [2];
array [Suit, 1..0] of int: e = [];
array [Suit, Suit] of int: f = [1, 2, 3, 4]; % error: type-mismatch
