% A generator is a name, `in`, and a set or an array.
constraint forall(1..3)(true); % error: invalid-generator
constraint forall(i < 3)(true); % error: invalid-generator
any: counted = [i | i in 5]; % error: invalid-generator; 1..5
any: spelt = [c | c in "abc"]; % error: invalid-generator; string
any: dense = [x | x in 0.0..1.0]; % error: invalid-generator; set of float
