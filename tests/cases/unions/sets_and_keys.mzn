% dialect: extended
% values
% An alias of a union is a set, and a declared union lets keys and operands mix.
enum Coin = {Penny, Pound};
enum Note = {Fiver};
type Cash = Coin | Note;
set of Coin: Copper = {Penny};
type Change = Copper | Note;
type Tag = int | string;
array [Cash] of int: pence = [Fiver: 500, Pound: 100, Penny: 1];
array [Cash] of int: doubled = [c: 2 * pence[c] | c in Cash];
array [Cash, 1..1] of int: grid = [(Penny, 1): 1, (Pound, 1): 2, (Fiver, 1): 3];
array [Cash] of int: short = [Fiver: 500, Penny: 1]; % error: index-set-mismatch
set of Cash: held = {Pound} union Note;
list of Cash: paid = [Penny] ++ [Fiver] ++ [Pound];
list of int: numbers = [4, 12];
list of Tag: tags = numbers ++ ["spare"];
list of Tag: wrong = numbers ++ [[1]]; % error: type-mismatch
any: none = Tag; % error: type-as-value
constraint assert(card(Cash) = 3 /\ sum(c in Cash)(pence[c]) = 601 /\ doubled[Pound] = 200, "all");
constraint assert(show(Change) = "{Penny, Fiver}" /\ show(held) = "{Pound, Fiver}", "some");
constraint assert([p in held | p in paid] = [false, true, true], "membership");
constraint assert([t isa (1..9) | t in tags] = [true, false, false], "domains");
0..0: known = card(Change) + pence[paid[2]] + sum(c in held)(doubled[c]) + sum(t in tags)(t isa (1..9)); % error: outside-domain; is 1703
%? Cash  =>  set of (Coin | Note)
%? [Penny, Fiver, paid[1]]  =>  array [int] of (Coin | Note)
%? [(1, 1), ("a", 1.5), (tags[1], 1)]  =>  array [int] of tuple(int | string, float)
