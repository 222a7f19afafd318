% `_` is a decision that takes its type from the values beside it.
array [1..3] of var 1..9: clues = [4, _, 7];
array [1..2, 1..2] of var bool: cells = [| true, _ | _, _ |];
array [1..2] of int: fixed = [4, _]; % error: type-mismatch
any: alone = _; % error: cannot-infer
any: in_field = (1, _); % error: cannot-infer
%? [0.5, _]  =>  array [int] of var float
