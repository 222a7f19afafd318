% dialect: extended
% Tuple and field patterns take apart each member that has their shape, nodes and edges too.
node Port { string: name; bool: is_open };
edge canal(Port: from, Port: to) { int: locks };
edge strait(Port: from, Port: to);
record(int: id, int: kg) | record(string: id): crate;
tuple(bool, int) | tuple(string, float): entry;
canal | strait: way = spawn strait(spawn Port("Bari", true), spawn Port("Bar", false));
list of var canal: picks;
any: (id: label) = crate;
any: (_, amount) = entry;
any: (to: (name: goal)) = way;
any: (locks: count) = way; % error: refutable-pattern
any: (depth: depth) = way; % error: pattern-mismatch
int: a = case way of (to: (is_open: true)) => 1 endcase; % error: missing-case; is_open: false
%? (label, amount, goal)  =>  tuple(int | string, float, string)
%? case way of (locks: n) => n, strait: _ => 0 endcase  =>  int
%? [n | (locks: n) in picks]  =>  array [int] of var int
%? [n | (name: n, is_open: true) in Port]  =>  array [int] of string
