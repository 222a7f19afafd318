% A union binds `$$E`.
include "global_cardinality.mzn";
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
type Ride = Tram | Bus;
array [1..2] of var Ride: legs;
constraint global_cardinality(legs, [Local, Red], [1, 1]);
output ["\(legs)\n"];
%* [Local, Red]
%* [Red, Local]
