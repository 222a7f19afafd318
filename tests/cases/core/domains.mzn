% A domain is a par set of numbers or of enum members.
var 1..9: top;
var "low": a; % error: invalid-domain
var 2.5: b; % error: invalid-domain
var 0..top: c; % error: var-domain
var 0..ub(top): d;
var Unheard: e; % error: undefined-name
