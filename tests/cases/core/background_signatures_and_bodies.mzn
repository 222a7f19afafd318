% A signature comes from the left-hand side, unless that is `any`; the body is checked apart.
annotation audited;
function float: padded(int: n :: audited) = n + 0.25;
1..4: rank = 99;
any: score = padded(rank);
function int: wrong(int: n) = n + 0.25; % error: type-mismatch; must return
function int: unmarked(int: n :: unheard_of) = n; % error: undefined-name
%? rank  =>  int
%? score  =>  float
%? wrong(1)  =>  int
