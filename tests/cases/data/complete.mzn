% With `--complete`, each parameter and enum needs a value; decisions and optional values do not.
% complete
int: given;
int: looms; % error: missing-value; looms
list of float: speeds; % error: missing-value; speeds
record(int: ply): yarn; % error: missing-value; yarn
enum Fibre; % error: missing-value; Fibre
opt int: spare;
var 1..3: choice;
