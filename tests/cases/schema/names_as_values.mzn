% A node or edge name is the set of its instances, an index set and a domain.
% dialect: extended
node Plant { int: height; string: name };
edge shades(Plant: over, Plant: under) { float: share };
attribute Tag = string;
array [Plant] of var 0..9: water;
var Plant: tallest;
constraint forall(s in shades, p in Plant where p = s.under)(water[p] < 9 * s.share);
walker Tour;
any: a = Tour; % error: type-as-value
any: b = tallest.name; % error: var-choice; string
int: c = tallest; % error: type-mismatch
%? (Plant, shades)  =>  tuple(set of Plant, set of shades)
%? card(Plant)  =>  int
%? tallest.height  =>  var int
%? water[tallest]  =>  var int
%? tallest in Plant  =>  var bool
