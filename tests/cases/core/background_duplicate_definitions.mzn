% Two identical definitions are one error, and calls of them still get a type.
function int: fee(int: x) = x;
function int: fee(int: x) = 2 * x; % error: conflicting-overloads
int: paid = fee(1) + fee(2);
string: wrong = fee(3); % error: type-mismatch
