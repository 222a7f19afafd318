% A union counts through its enums in the order of their names.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
var Ride: ride;
var int: place = enum2int(ride);
output ["\(ride) \(place)\n"];
%* Local 1
%* Express 2
%* Red 3
%* Blue 4
