% Which vehicle serves which shop, at the least cost?
include "all_different.mzn";
attribute Plate = string;
abstract node Site { string: name };
node Depot : Site;
node Shop : Site { int: demand; bool: pedestrian = false };
abstract node Vehicle { Plate: plate; int: capacity; int: rate = 1 };
node Van : Vehicle { int: toll = 0 };
node Bike : Vehicle;
edge road(Site: from, Site: to) { int: km };
edge based(Vehicle: vehicle, Depot: depot);
edge rivals(set(2) of Shop: shops);

Depot: north = spawn Depot("North");
Shop: baker = spawn Shop("Baker", 4);
Shop: florist = spawn Shop("Florist", 2, pedestrian: true);
Shop: grocer = spawn Shop(name: "Grocer", demand: 5);
Van: van = spawn Van(Plate("V-1"), capacity: 9, rate: 3, toll: 2);
Bike: bike = spawn Bike(Plate("B-1"), 6);
list of road: roads = [spawn road(north, s, km) | (s, km) in [(baker, 3), (florist, 1), (grocer, 7)]];
list of based: bases = [spawn based(v, north) | v in [van, bike]];
rivals: feud = spawn rivals({baker, grocer});

array [Shop] of var Vehicle: carrier;
array [Vehicle, Shop] of int: price = array2d(Vehicle, Shop, [
  v.rate * min(r in road where r.to = s /\ r.from isa Depot /\ based(v, r.from))(r.km)
  + if v isa Van then v.toll else 0 endif
  | v in Vehicle, s in Shop]);

constraint forall(s in Shop where s.pedestrian)(carrier[s] isa Bike);
constraint forall(v in Vehicle)(sum(s in Shop where carrier[s] = v)(s.demand) <= v.capacity);
constraint forall(r in rivals)(all_different([carrier[s] | s in r.shops]));
solve minimize sum(s in Shop)(price[carrier[s], s]);
output ["\(s.name): \(fix(carrier[s]).Plate.value)\n" | s in Shop];
