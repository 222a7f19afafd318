% The same mistakes are recognised in data.
enum Gate = {North, South};
int: capacity;
int: half;
int: drop;
bool: open;
opt int: spare;
string: title;
string: motto;
Gate: main;
Gate: side;
set of int: lanes;
set of int: bays;
int: power;
