% A top-level name, a parameter, a field and the solve item each occur once.
int: reed;
float: reed; % error: duplicate-name
enum Wind = {Oboe, Horn};
enum Brass = {Tuba, Horn}; % error: duplicate-name
function int: pair(int: a, int: a) = a; % error: duplicate-name
record(int: key, bool: key): lock; % error: duplicate-name; field
any: twice = (key: 1, key: 2); % error: duplicate-name; field
function int: reed(int: n) = n;
solve satisfy;
solve satisfy; % error: duplicate-solve
