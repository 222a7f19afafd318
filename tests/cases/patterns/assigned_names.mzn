% dialect: extended
tuple(var 1..3, var bool): (stars, is_open);
stars = 2;
is_open = "yes"; % error: type-mismatch
tuple(int, int): (rows, columns);
rows = 2; % error: invalid-assignment
any: (low, high) = (1, 2);
low = 1; % error: invalid-assignment
