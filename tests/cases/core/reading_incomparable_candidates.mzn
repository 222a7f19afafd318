% Candidates that are incomparable both survive, and the call is ambiguous.
% dialect: extended
function int: lean(bool: a, float: b) = 1;
function int: lean(float: a, bool: b) = 2;
int: tie = lean(true, true); % error: ambiguous-call
%> lean(true, 1)  =>  (bool, float) -> int
