% A call of a name is resolved by its arguments, and has the result type of the winner.
function bool: stamp(int: n, string: s) = true;
function float: stamp(string: text, int: copies) = 0.5;
%> stamp(7, "x")  =>  (int, string) -> bool
%> stamp("x", 7)  =>  (string, int) -> float
