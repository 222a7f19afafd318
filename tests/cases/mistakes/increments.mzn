% `+=` is answered with the fact that values never change.
var 0..9: total;
total += 1; % error: syntax-error; never changes
constraint total -= 1; % error: syntax-error; never changes
constraint forall(i in 1..2)(total *= i); % error: syntax-error; never changes
