% A hole needs a definition of the right shape, whose type takes the modifiers.
% dialect: extended
tuple(any, int): a; % error: cannot-infer
set of any: b = [1]; % error: type-mismatch
tuple(any, int): c = (1, 0.5); % error: type-mismatch
list of var any: d = ["x"]; % error: invalid-inst
array [_, _] of any: e = [1]; % error: type-mismatch
list of set of any: f = [{}]; % error: cannot-infer
