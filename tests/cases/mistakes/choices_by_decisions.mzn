% A decision cannot choose what a solver cannot hold.
var 1..2: x;
string: a = ["no", "yes"][x]; % error: var-choice; make the choice on parameters
constraint sum(if x = 1 then [1] else [2, 3] endif) > 1; % error: var-choice; each element
