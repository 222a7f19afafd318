% A name from the library is repaired by including its file, and reported once.
array [1..3] of var 1..3: xs;
constraint all_different(xs); % error: missing-include; all_different.mzn; fix
constraint all_different(reverse(xs));
constraint xs[1] = 1 -> circuit(xs); % error: missing-include; circuit.mzn; fix
constraint increasing(x in xs)(x + 1); % error: missing-include; fix
constraint sort(xs, xs); % error: argument-count; include; fix
