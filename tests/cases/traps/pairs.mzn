% values
% warn: self-pair
int: n;
array [1..n] of var 0..50: at;
array [1..n] of 1..5: span;
array [1..n, 1..n] of int: gap;
constraint forall(a in 1..n, b in 1..n)(at[a] != at[b]); % warning: self-pair; fix
constraint forall(a, b in 1..n)(abs(at[a] - at[b]) >= 2); % warning: self-pair; where a != b
constraint forall(a, b in 1..n)(at[a] + span[a] <= at[b] \/ at[b] + span[b] <= at[a]); % warning: self-pair
constraint forall(a, b in 1..n where a != b)(at[a] != at[b]);
constraint forall(a, b in 1..n)(a = b \/ at[a] != at[b]);
constraint forall(a, b in 1..n)(at[a] + gap[a, b] <= at[b]);
constraint exists(a, b in 1..n)(at[a] != at[b]);
constraint forall(a in 1..n)(forall(b in 1..n)(at[a] != at[b])); % warning: self-pair; fix
constraint forall(a, b in 1..n)(not (at[a] = at[b])); % warning: self-pair
constraint forall(a in 1..n)(forall(b in 1..n where b > a)(at[a] != at[b]));
