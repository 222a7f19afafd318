% Instances are ordered by their `spawn` sites, and not by their types' names.
enum Air = {Drone};
node Barge;
node Cart;
Cart: cart = spawn Cart();
Barge: barge = spawn Barge();
type Carrier = Air | Barge | Cart;
var Carrier: first;
var Carrier: second;
constraint first < second;
output ["\(first) \(second)\n"];
%* Cart(1) Barge(1)
%* Cart(1) Drone
%* Barge(1) Drone
