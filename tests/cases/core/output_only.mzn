% An `output_only` variable needs a definition, in which `fix` gives a decision's value.
var 1..3: medal;
int: shown :: output_only = fix(medal) + 1;
int: blank :: output_only; % error: missing-value; output_only
