% Overloads that differ only in `var` have one result, up to `var`, however it is wrapped.
% dialect: minizinc
type Pair = tuple(var int, var int);
function int: digits(int: n) = 1;
function list of var int: digits(var int: n) = [n]; % error: conflicting-overloads; extended
function int: ends(tuple(int, int): p) = 1;
function Pair: ends(Pair: p) = p; % error: conflicting-overloads; extended
function int: spread(list of int: xs) = 1;
function var set of int: spread(list of var int: xs) = {1}; % error: conflicting-overloads; extended
function int: fine(int: n) = n;
function var int: fine(var int: n) = n;
