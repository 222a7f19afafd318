% A name is given one value, of its type.
int: once;
int: defined = 1;
int: typed;
enum Wind = {Oboe};
type Count = int;
once = 1;
once = 2; % error: invalid-assignment; twice
defined = 2; % error: invalid-assignment; twice
typed = "two"; % error: type-mismatch
Oboe = 1; % error: invalid-assignment
Count = 1; % error: invalid-assignment
stranger = 1; % error: undefined-name
