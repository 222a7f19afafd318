% A set is no objective.
var set of 1..3: chosen;
solve maximize chosen; % error: type-mismatch; card
