% An array with the right elements and other index sets is answered with `arrayNd`.
enum Gate = {North, South};
list of int: flat = [1, 2];
predicate square(array [int, int] of int: m);
array [Gate] of int: a = flat; % error: type-mismatch; array1d
array [1..2, 1..2] of int: b = [i * j | i, j in 1..2]; % error: type-mismatch; array2d
constraint square(flat); % error: type-mismatch; array2d
