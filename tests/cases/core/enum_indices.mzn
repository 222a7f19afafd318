% An enum index takes that enum alone, and an int index takes any.
enum Suit = {Club, Spade};
enum Hand = {Left, Right};
array [Suit] of int: worth = [1, 2];
array [1..2] of int: plain = worth;
int: a = worth[1]; % error: type-mismatch; Suit
int: b = worth[Left]; % error: type-mismatch; Suit
int: c = plain[Left];
int: d = worth[Club + 1]; % error: type-mismatch
array [Hand] of int: e = worth; % error: type-mismatch
array [Suit] of int: f = plain; % error: type-mismatch
