% values
% warn: all
int: n = 3;
int: idle; % warning: unused-declaration
idle = 2;
int: _kept = 1;
bool: is_sane = assert(n > 0, "n must be positive");
array [1..n] of var float: flow; % warning: unbounded-decision
var float: total = sum(flow);
var 1..5: capped = n;
predicate never(var int: v) = v > 0; % warning: unused-declaration
predicate above(var float: v, int: n) = v > n;
predicate above(float: v, int: n) = v > n;
constraint let { int: spare = 1 } in above(flow[1], 2); % warning: unused-declaration
constraint forall(i in [i | i in 1..2])(flow[i] > 0);
constraint forall(n in 1..2)(flow[n] > 0); % warning: shadowed-name
constraint forall(i in 1..n)(exists(i in 1..2)(flow[i] > 0)); % warning: shadowed-name
constraint forall(i in 1..n)(flow[i] > 0) /\ forall(i in 1..n)(flow[i] < 9);
