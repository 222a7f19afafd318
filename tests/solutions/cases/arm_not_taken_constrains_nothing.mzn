% The division and the domain count only where their arm is taken.
var 0..3: guests;
var int: share = case guests of
  0 => 0,
  3 => let { var 3..3: all = guests } in all,
  some => 12 div some,
endcase;
output ["\(guests) \(share)\n"];
%* 0 0
%* 1 12
%* 2 6
%* 3 3
