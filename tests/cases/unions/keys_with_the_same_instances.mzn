% dialect: extended
enum Leave = {Rest};
abstract node Vehicle;
node Van : Vehicle;
node Bike : Vehicle;
Van: van = spawn Van();
Bike: bike = spawn Bike();
array [Vehicle | Leave] of int: cost = [van: 3, bike: 1, Rest: 0];
array [Van | Leave] of int: fewer = cost; % error: type-mismatch
