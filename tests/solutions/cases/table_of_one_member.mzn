% The rows hold only trams, and are lifted to the union before they become numbers.
include "table.mzn";
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
array [1..2] of var Ride: legs;
constraint table(legs, [| Red, Blue | Blue, Blue |]);
output ["\(legs)\n"];
%* [Red, Blue]
%* [Blue, Blue]
