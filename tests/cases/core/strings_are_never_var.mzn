% No string is a decision, wherever it stands.
type Text = string;
var string: a; % error: invalid-inst
var opt string: b; % error: invalid-inst
var Text: c; % error: invalid-inst
array [1..2] of var string: d; % error: invalid-inst
var tuple(int, string): e; % error: invalid-inst
record(var Text: text): f; % error: invalid-inst
function var string: g(int: n); % error: invalid-inst
