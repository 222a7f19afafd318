% Among equal instantiations, a concrete type beats `$$E`, which beats `$T`.
% dialect: extended
enum Gem = {Opal};
function string: sort_of($T: x) = "any";
function float: sort_of($$E: x) = 0.5;
function bool: sort_of(int: x) = true;
%> sort_of(3)  =>  (int) -> bool
%> sort_of(Opal)  =>  ($$E) -> float
%> sort_of("s")  =>  ($T) -> string
