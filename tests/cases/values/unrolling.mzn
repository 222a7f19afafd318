% What is proved for a loop's bounds holds for each turn, and costs no more than one.
% values
int: n = 1000000000;
array [1..n] of var 0..1: lit;
constraint forall(i in 2..n)(lit[i - 1] <= lit[i]);
constraint forall(i in 1..n, j in i + 1..n)(lit[j - i] + lit[j] <= 1);
constraint sum(i in 1..n where i > 5)(lit[i - 5]) >= 1;
constraint lit[n + 1] = 0; % warning: index-out-of-range
