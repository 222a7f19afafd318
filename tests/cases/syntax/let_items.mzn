% The items of a `let` are separated by commas or semicolons, and its body runs to the end.
%? let { int: a = 1, int: b = a; } in a + b  =>  int
%? let { var 1..3: a; constraint a > 1, constraint a < 3 } in a  =>  var int
%? let {} in 1.5  =>  float
%? 1 + let { int: a = 1 } in a + a  =>  int
