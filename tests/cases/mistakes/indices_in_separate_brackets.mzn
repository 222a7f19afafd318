% `a[i][j]` becomes `a[i, j]`.
array [1..2, 1..2] of int: grid;
array [1..2, 1..2, 1..2] of var int: cube;
int: a = grid[1][2] + 1; % error: invalid-access; grid[1, 2]; fix
constraint abs(cube[1][2][1]) > 0; % error: invalid-access; cube[1, 2, 1]; fix
constraint cube[1, 2][grid[1, 1]] > 0; % error: invalid-access; fix
var 0..grid[2][2]: b; % error: invalid-access; fix
