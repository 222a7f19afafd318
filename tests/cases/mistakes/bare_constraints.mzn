% A condition as an item is answered with `constraint`.
array [1..2] of var 0..9: xs;
xs[1] < xs[2]; % error: syntax-error; starts with `constraint`
xs[1] + xs[2] = 9; % error: syntax-error; starts with `constraint`
forall(x in xs)(x > 0); % error: syntax-error; starts with `constraint`
if true then xs[1] > 0 endif; % error: syntax-error; starts with `constraint`
