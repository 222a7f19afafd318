% Patterns, closures, unions and schemas have values too.
% values
% dialect: extended
enum Seat = {Aisle} ++ Row(3..5);
function int: row_of(Seat: s) = case s of Aisle => 0, Row(r) => r endcase;
any: (low, (top: high)) = (1, (top: 4, other: 0));
constraint assert([row_of(s) | s in Seat] = [0, 3, 4, 5] /\ [r | Row(r) in Seat] = [3, 4, 5], "patterns");
function op(int: (int)): adder(int: n) = lambda (int: x) => x + n;
constraint assert(adder(low)(adder(high)(2)) = 7, "closures");
array [1..2] of (int | string): codes = [7, "7"];
constraint assert(codes[1] != codes[2] /\ [c + 1 | c in codes where c isa int] = [8], "unions");
node Van { int: kg };
node Lorry : Van;
Van: last_one = later;
array [int] of Van: vans = [spawn Van(10 * k) | k in 1..2];
Lorry: later = spawn Lorry(90);
edge tows(Van: front, Van: back);
tows: pair = spawn tows(later, vans[1]);
constraint assert([v.kg | v in Van] = [10, 20, 90] /\ last_one isa Lorry, "instances");
constraint assert(tows(later, vans[1]) /\ not tows(vans[1], later), "edges");
array [Van] of int: fee = [5, 6, 7];
constraint assert(fee[later] = 7, "keys");
array [Van] of int: short = [5, 6]; % error: index-set-mismatch
1..9: wide = adder(high)(row_of(Row(5)) + vans[2].kg + fee[later]); % error: outside-domain; is 36
1..2: counted = sum(c in codes)(c isa int) + tows(later, vans[1]) + (last_one isa! Lorry); % error: outside-domain; is 3
