% An order is for nothing, or for a whole batch.
var (0..0 | 4..5): order;
output ["\(order)\n"];
%* 0
%* 4
%* 5
