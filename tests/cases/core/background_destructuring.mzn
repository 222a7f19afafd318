% A pattern is typed top-down, from the type of its declaration.
% dialect: extended
any: (units, rate) = (6, 0.75);
tuple(var int, any): (chosen, share) = (6, 0.75);
%? units  =>  int
%? rate  =>  float
%? chosen  =>  var int
%? share  =>  float
