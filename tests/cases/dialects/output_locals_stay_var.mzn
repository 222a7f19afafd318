% Only top-level names are read as fixed.
% dialect: extended
output [let { var bool: coin } in if coin then "heads" else "tails" endif]; % error: var-choice
