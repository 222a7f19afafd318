% A signature may call another overload of its own name.
function int: limit(int: n) = n * 2;
function int: limit(1..limit(5): a, int: b) = a + b;
%? limit(1, 2)  =>  int
