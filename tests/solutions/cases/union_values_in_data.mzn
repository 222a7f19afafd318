% Data that holds values of a union is lowered with its model.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
list of Ride: closed;
array [Ride] of int: fare;
var Ride: ride;
constraint forall(line in closed)(ride != line);
output ["\(ride) \(fare[ride])\n"];
%* Express 2
%* Red 3
