% Tuples and records are written in round brackets, and read with a dot.
%? (1, "a")  =>  tuple(int, string)
%? (1,)  =>  tuple(int)
%? (1)  =>  int
%? (z: 1, a: true,)  =>  record(bool: a, int: z)
%? ((1, (2.5, "x")), 3).1.2.1  =>  float
%? (hull: (ribs: [4, 5])).hull.ribs[2]  =>  int
