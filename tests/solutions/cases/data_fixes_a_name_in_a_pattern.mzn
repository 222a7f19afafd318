enum Shift = {Early, Late};
enum Leave = {Rest};
tuple(var 1..2, var (Shift | Leave)): (nurses, duty);
output ["\(nurses) \(duty)\n"];
%* 1 Rest
%* 2 Rest
