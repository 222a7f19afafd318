% An index out of range stops MiniZinc in a parameter, and is false in a Boolean.
% values
int: n = 4;
array [1..n] of int: weight = [3, 1, 4, 1];
array [1..n] of var 0..9: pick;
int: fifth = weight[5]; % error: index-out-of-range
constraint forall(i in 1..n)(pick[i] <= pick[i + 1]); % warning: index-out-of-range; `i = 4`
constraint forall(i in 1..n - 1)(pick[i] <= pick[i + 1]);
constraint forall(i in 1..n where i < n)(pick[i] <= pick[i + 1]);
constraint forall(i in 1..n)(if i > 1 then pick[i - 1] > 0 else true endif);
constraint forall(i in 1..n)(i < n -> pick[i + 1] > 0);
constraint forall(i in 1..n)(i = n \/ pick[i + 1] > 0);
constraint forall(i in 1..n)((weight[i + 1] default 0) <= pick[i]);
% The solver keeps a decision in range.
constraint weight[pick[1] + 7] > 0;
predicate heavier(int: i) = pick[i] > weight[i - 1]; % warning: index-out-of-range; `i = 1`
constraint heavier(2) \/ heavier(1);
enum Shift = {Early, Late};
Shift: third = to_enum(Shift, 3); % error: index-out-of-range
output ["\(weight[0])"]; % warning: index-out-of-range
% A parameter that mentions a decision is flattened, and so only leaves the model without a solution.
int: least = lb(pick[0]); % warning: index-out-of-range
array [1..0] of int: none = [];
constraint none[pick[1]] > 0; % warning: index-out-of-range; `pick[1]`
annotation by_pick = int_search([pick[i] | i in 0..n], first_fail, indomain_min); % warning: index-out-of-range
annotation by_last;
by_last = int_search([pick[n + 1]], first_fail, indomain_min); % warning: index-out-of-range
solve :: seq_search([by_pick, by_last]) satisfy;
