% Overloads conflict where no call could tell them apart.
predicate declared(var int: x);
predicate declared(var int: x) = x > 0;
function int: by_domain(1..3: x) = 1;
function int: by_domain(4..6: x) = 2; % error: conflicting-overloads; already defined
function int: swapped(int: n, string: s) = 1;
function int: swapped(string: s, int: n) = 2; % error: conflicting-overloads; named arguments
function int: padded(int: n) = 1;
function int: padded(int: n, int: pad = 0) = 2; % error: conflicting-overloads; named arguments
