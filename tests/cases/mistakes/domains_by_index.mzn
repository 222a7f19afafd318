% An undefined index in the domain of an array's elements gets its name in the index set.
enum Bin = {Tall, Wide};
int: K = 2;
array [1..K] of int: most;
array [Bin] of int: volume;
array [1..K] of var 0..most[k]: a; % error: undefined-name; k in 1..K; fix
array [1..K, Bin] of var 0..volume[x]: b; % error: undefined-name; i in 1..K, x in Bin; fix
constraint let { array [Bin] of var 0..volume[y]: t } in t[Tall] > 0; % error: undefined-name; y in Bin; fix
array [1..K, Bin] of var volume[u]..most[v]: c; % error: undefined-name; v in 1..K, u in Bin; fix % error: undefined-name
