% The data leaves a constructor and a whole member with no values.
int: extras;
enum Hired;
enum Owned = {Flagship} ++ Spare(1..extras);
var (Hired | Owned): boat;
var int: fee = case boat of Hired: _ => 9, Spare(number) => number, Flagship => 0 endcase;
output ["\(boat) \(fee)\n"];
%* Flagship 0
