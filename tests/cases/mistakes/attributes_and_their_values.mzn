% An attribute and its value are converted, wherever one stands for the other.
% dialect: extended
attribute Floor = int;
node Office { Floor: floor };
Office: office;
int: a = office.floor + 1; % error: no-matching-overload; office.floor.value; fix
int: b = abs(office.floor); % error: no-matching-overload; fix
int: c = [4, 5][office.floor]; % error: type-mismatch; fix
any: d = spawn Office(floor: 1 + 2); % error: type-mismatch; Floor(1 + 2); fix
int: e = let { Floor: f = 2 } in f.value; % error: type-mismatch; fix
