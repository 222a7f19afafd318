% With no data, what is wrong for every instance is a warning, and nothing else is.
% values
int: n;
int: m;
enum Stop;
set of int: Slot = 1..n;
array [Slot] of var 0..9: x;
array [0..n] of var 0..9: y;
array [1..m] of int: other;
array [Stop] of 1..n: slot_of;
constraint forall(i in Slot)(x[i] < x[i + 1]); % warning: index-out-of-range; `i = n`
constraint forall(i in index_set(y))(x[i] > 0); % warning: index-out-of-range; `i = 0`
constraint forall(i in 1..n, j in i..n)(x[j - i] > 0); % warning: index-out-of-range
constraint let { int: last = length(x) } in x[last + 1] = 0; % warning: index-out-of-range
array [Slot] of var int: gap = [x[i + 1] - x[i] | i in 1..n - 1]; % warning: index-set-mismatch
constraint forall(i in 1..n - 1)(x[i] < x[i + 1]);
constraint forall(i in Slot where i != n)(x[i] < x[i + 1]);
constraint forall(i in Slot)(i > 1 -> x[i - 1] < y[i]);
constraint forall(i in Slot)(i = 1 \/ x[i - 1] < y[i - 1]);
constraint forall(i in Slot)(x[i mod n + 1] > 0);
% These are wrong for some data only.
constraint forall(i in 1..m)(x[i] > other[i]);
constraint forall(s in Stop)(x[slot_of[s] + 1] > 0);
constraint x[3] = 0;
% A guard that is not understood may be the very one that is needed.
constraint forall(i in Slot where other[1] > 0 /\ i * i < n)(x[i + 1] > 0);
