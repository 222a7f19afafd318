% Of two equal candidates the one with a body wins, wherever it stands.
% dialect: extended
function int: before(int: x) = x;
function string: before(int: x);
function string: after(int: x);
function int: after(int: x) = x;
%? (before(1), after(1))  =>  tuple(int, int)
