% Seat a party in a coach, as near to their wishes as possible.
include "alldifferent.mzn";

enum Guest = {Ines, Omar, Pia, Ravi};
enum Seat = {Front} ++ Window(1..3) ++ Aisle(1..3);
type Wish = record(opt int: row, bool: window);

array [Guest] of Wish: wish = [
  (row: 1, window: true), (row: <>, window: true), (row: 3, window: false), (row: <>, window: false)
];
list of tuple(Guest, Guest): friends = [(Ines, Omar), (Pia, Ravi)];
array [Guest] of var Seat: seat;

function var int: row(var Seat: s) = case s of Front => 0, Window(r) => r, Aisle(r) => r endcase;

function var int: regret(Wish: (row: wanted, window: likes_window), var Seat: s) =
  case wanted of <> => 0, r => abs(row(s) - r) endcase +
  case (likes_window, s) of
    (true, Window(r)) where r < 3 => 0,
    (true, Window(_)) => 1,   % the last window is above the wheel
    (true, _) => 3,
    (false, _) => 0,
  endcase;

constraint alldifferent(seat);
constraint forall((a, b) in friends)(row(seat[a]) = row(seat[b]));

var int: total = sum(g in Guest)(regret(wish[g], seat[g]));
solve minimize total;

output [
  "\(g): " ++ case seat[g] of Front => "by the driver", Window(r) => "window \(r)", Aisle(r) => "aisle \(r)" endcase ++ "\n"
  | g in Guest
] ++ ["regret: \(total)\n"];
