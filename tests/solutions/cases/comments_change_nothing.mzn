% Comments may stand inside types, patterns and calls.
enum Bus = {Local};
enum Tram = {Red};
type Ride = Bus % or else
  | /* ) */ Tram;
var (Ride /* | int */): ride;
any: (fare, % in cents
  _) = (case ride of Bus /* : */ : _ => 150, % endcase
  _ => 200 endcase, 0);
output ["\(ride) \(fare)\n"];
%* Local 150
%* Red 200
