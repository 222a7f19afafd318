% No value, domain, alias or enum is defined in terms of itself; functions may recurse.
int: own = own + 1; % error: circular-definition
var 1..ub(bound): bound; % error: circular-definition
type Chain = tuple(int, Chain); % error: circular-definition
enum Nest = {Core} ++ Wrap(Nest); % error: circular-definition
int: assigned;
assigned = assigned * 2; % error: circular-definition
test even(int: n) = n = 0 \/ odd(n - 1);
test odd(int: n) = n != 0 /\ even(n - 1);
