% A function may lack its keyword, its body, its parameters or their names.
int: thrice(int: n) = 3 * n;
predicate native_cut(var int: x, array [int] of int: levels);
predicate nameless(var int, float);
function int: answer() = 42;
predicate always = true;
function int: trailing(int: a, int: b,) = a + b;
function int: marked(int: n) :: promise_total = n;
%? thrice(2)  =>  int
%? nameless(1, 2)  =>  var bool
%? answer()  =>  int
%? trailing(1, 2,)  =>  int
