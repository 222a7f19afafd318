% A quoted operator is a function's name, to call or to overload.
type Cash = record(int: cents);
function Cash: '+'(Cash: a, Cash: b) = (cents: a.cents + b.cents);
%? '+'(1, 2.5)  =>  float
%? '-'(1)  =>  int
%? 'not'(true)  =>  bool
%? '/\'(true, false)  =>  bool
%? 'in'(1, '..'(1, 3))  =>  bool
%? '++'("a", "b")  =>  string
%? (cents: 1) + (cents: 2)  =>  record(int: cents)
