% The names that a broken item declares are not reported as undefined.
int: width = 3 +; % error: syntax-error
array [1..width of var int: row_sum; % error: syntax-error
enum Tile = {Slate, Clay Glass, Cork}; % error: syntax-error
function int: area(int: w int: h) = w * h; % error: syntax-error
predicate level(var int: x) = x > ; % error: syntax-error
constraint row_sum[width] = area(2, 3) /\ level(width);
set of Tile: laid = {Slate, Glass, Cork};
int: other = never_declared; % error: undefined-name
