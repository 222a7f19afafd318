% Output reads top-level names as par.
% dialect: extended
var bool: won;
string: word :: output_only = if won then "win" else "loss" endif;
output [if won then "cheer" else "sigh" endif];
string: elsewhere = if won then "win" else "loss" endif; % error: var-choice
