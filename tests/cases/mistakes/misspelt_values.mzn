% A name that is nearly right is repaired, wherever it stands.
int: capacity = 9;
set of int: Trucks = 1..3;
enum Cargo = {Timber, Gravel};
array [Trucks] of var 0..capacity: load;
constraint load[1] < capacty; % error: undefined-name; did you mean `capacity`; fix
int: a = abs(Capacity); % error: undefined-name; fix
var trucks: b; % error: undefined-name; `Trucks`; fix
array [Truks] of int: c; % error: undefined-name; fix
Cargo: d = Gravle; % error: undefined-name; `Gravel`; fix
int: e = let { int: max_load = 1 } in maxLoad; % error: undefined-name; fix
constraint forall(truck in Trucks)(load[truk] > 0); % error: undefined-name; `truck`; fix
