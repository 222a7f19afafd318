% `/` in an index set or a generator is answered with `div`.
int: n = 8;
array [1..n / 2] of int: a; % error: invalid-index-set; `div`; fix
constraint forall(k in 1..n / 2)(k > 0); % error: invalid-generator; `div`; fix
