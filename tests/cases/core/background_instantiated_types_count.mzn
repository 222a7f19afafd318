% Candidates are compared as instantiated, so `$$E` beats `float` for an int.
function string: sift(float: x) = "float";
function bool: sift($$E: x) = true;
%> sift(3)  =>  ($$E) -> bool
%> sift(0.5)  =>  (float) -> string
