% `++` joins no types but tuples and records.
type Low = set of 1..2;
Low ++ Low: b; % error: invalid-type
tuple(int ++ int, bool): c; % error: invalid-type
array [1..2] of Low ++ tuple(int): d; % error: invalid-type
