% Where no fix is certain, the help speaks of what the user wrote.
include "count.mzn";
enum Lane;
array [Lane] of int: width;
array [1..2] of var 1..4: xs;
list of int: goals = [1, 2];
var set of 1..2: open;
list of set of int: reach = [{1}, {2}];
int: a = width[Lane2]; % error: undefined-name; member of `Lane`
constraint count(xs, goals, 1); % error: type-mismatch; `goals[…]`
any: b = [reach[i] | i in open]; % error: var-choice; if i in open then
any: c = [reach[i] | i in 1..2 where xs[i] > 1]; % error: var-choice; if xs[i] > 1 then
int: d = <>; % error: type-mismatch; its value is `<>`
int: e = []; % error: type-mismatch; its value is `[]`
string: f = {}; % error: type-mismatch; its value is `{}`
any: g = goals["a"..]; % error: no-matching-overload; `$$E ..`
any: h = "a"<.."b"; % error: no-matching-overload; <.. $$E`
