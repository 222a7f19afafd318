% Output may call a function or a closure that reads decisions.
var 1..2: adults;
function var int: fare(int: each) = adults * each;
op(var int: (int)): party = lambda (children) => adults + children;
output ["\(fare(3)) \(party(1))\n"];
%* 3 2
%* 6 3
