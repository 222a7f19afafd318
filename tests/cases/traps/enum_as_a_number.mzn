% The warning stands where MiniZinc's does.
enum Size = {Small, Large};
var Size: cup;
array [Size] of var 0..9: sold;
array [1..2] of int: price = [3, 4];
constraint cup > Small /\ sold[cup] > 0 /\ enum2int(cup) < 2;
constraint 2 * cup < 4; % warning: enum-as-int; fix
constraint price[cup] < 4; % warning: enum-as-int; fix
int: most = Large; % warning: enum-as-int; fix
set of int: numbers = Size; % warning: enum-as-int; fix
int: total = sum(s in Size)(s); % warning: enum-as-int; fix
solve :: int_search([cup], input_order, indomain_min) satisfy;
array [Size] of var Size: swapped;
var 1..2: slot;
constraint sum(swapped) = 3; % warning: enum-as-int; fix
constraint slot = cup; % warning: enum-as-int; fix
constraint cup = slot;
record(int: rank): entry = (rank: Large); % warning: enum-as-int; fix
