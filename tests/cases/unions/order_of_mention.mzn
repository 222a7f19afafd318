% dialect: extended
% What a message picks does not depend on which name or type was mentioned first.
record(int: zone, int: id): early = (zone: 1, id: 2);

record(int: zone, int: id) | record(int: age, int: id) | int: entry = 1;
int: id = entry.id; % error: no-such-field; isa (record(int: age

function int: same(record($T: zone, $T: age): pair) = 1;
int: mixed = same((zone: "north", age: 3)); % error: no-matching-overload; both `string` and `int`
