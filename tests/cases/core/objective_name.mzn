% An optimisation declares `_objective`, with the type of its objective.
var 0.0..9.0: cost;
solve minimize cost + 1;
constraint _objective > 2;
output ["\(_objective)"];
%? _objective  =>  var float
