% values
array [1..3] of int: price = [5, 8, 9];
var 4..6: choice;
var 1..2: step;
var bool: is_free;
constraint is_free \/ price[choice] > 5; % warning: index-out-of-range; `choice`
constraint forall(i in 1..3)(i + step <= 3 -> price[i + step] > 5);
