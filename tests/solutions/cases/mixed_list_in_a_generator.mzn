% A list of members of two enums is a list of their union.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
var Ride: ride;
constraint exists(option in [Blue, Local])(ride = option);
output ["\(ride)\n"];
%* Local
%* Blue
