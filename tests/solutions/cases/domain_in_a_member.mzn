% A member's domain binds the decision that is put there.
var 0..5: hour;
tuple(var 2..3, bool) | string: booking = (hour, true);
output ["\(hour)\n"];
%* 2
%* 3
