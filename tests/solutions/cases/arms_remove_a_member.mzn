% Once both buses are named, the rest is a tram.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
array [Tram] of int: stops = [7, 9];
var Ride: ride;
var int: halts = case ride of Local => 20, Express => 2, tram => stops[tram] endcase;
output ["\(ride) \(halts)\n"];
%* Local 20
%* Express 2
%* Red 7
%* Blue 9
