% Elements that a var `where` or generator made optional are traced to it.
array [1..3] of var 0..9: xs;
var set of 1..3: picked;
any: positive = [x | x in xs where x > 0];
predicate solid(list of var int: ys);
list of var int: a = [x | x in xs where x > 0]; % error: type-mismatch; makes the elements optional
constraint solid([xs[i] | i in picked]); % error: type-mismatch; makes the elements optional
constraint solid(positive); % error: type-mismatch; makes the elements optional
