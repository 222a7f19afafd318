% A hole is filled before anything uses it.
% dialect: extended
any: hives = 4;
array [1..hives] of int: queens;
record(any: weight): jar = (weight: 2);
int: heavy = jar.weight * 2;
