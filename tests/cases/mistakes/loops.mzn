% A loop is answered with `forall` and comprehensions.
array [1..3] of var 0..9: xs;
for (i in 1..3) (xs[i] > 0); % error: syntax-error; no loops
any: a = [i * i for i in 1..3]; % error: syntax-error; no loops
constraint for i in 1..3 xs[i] > 0; % error: syntax-error; no loops
int: b = sum(i for i in 1..3); % error: syntax-error; no loops
while (xs[1] > 0) xs[1]; % error: syntax-error; no loops
