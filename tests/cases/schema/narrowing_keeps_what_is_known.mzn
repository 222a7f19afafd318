% A test narrows to the types below both, and splits a role into its players.
% dialect: extended
node Car { int: wheels };
node Boat { int: masts };
node Duck : Car, Boat;
edge parks(Car | Boat: vehicle);
Car: car;
parks: spot;
%? car isa Boat -> car.wheels > car.masts  =>  bool
%? if spot.vehicle isa Car then spot.vehicle.wheels else spot.vehicle.masts endif  =>  int
