% `Red` and `Local` are each first in their enum, and still differ.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
var Ride: ride;
constraint not (ride in {Red, Express});
output ["\(ride)\n"];
%* Local
%* Blue
