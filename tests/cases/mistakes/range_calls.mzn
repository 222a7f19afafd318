% `range` with one or two arguments is answered with `..`.
constraint forall(i in range(3))(i > 0); % error: undefined-name; 1..n
array [range(1, 4)] of int: a; % error: undefined-name; 1..n
set of int: b = range(5); % error: undefined-name; 1..n
