% The include that is offered has an overload for the call.
array [1..3] of var 1..3: xs;
var int: n = nvalue(xs); % error: missing-include; nvalue_fn.mzn; fix
