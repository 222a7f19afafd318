% `++` joins two tuples or two records, as types and as values.
type Named = record(string: name);
type Aged = Named ++ record(int: age);
Aged: cat = (name: "Tib") ++ (age: 4);
tuple(int) ++ tuple(bool, float): triple = (1,) ++ (true, 0.5);
type Clash = Named ++ record(int: name); % error: invalid-type
any: unlike = (1, 2) ++ (age: 4); % error: invalid-type
%? cat  =>  record(int: age, string: name)
%? triple  =>  tuple(int, bool, float)
