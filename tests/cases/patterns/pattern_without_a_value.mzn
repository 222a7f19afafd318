% A pattern that lacks its value is named as it is written.
% dialect: extended
% complete
tuple(int, int): (low, high); % error: missing-value; (low, high)
int: n = let { tuple(int, int): (a, b) } in a; % error: missing-value; (a, b)
