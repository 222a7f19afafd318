include "regular_regexp.mzn";
enum Shift = {Early, Night};
enum Leave = {Rest};
array [1..2] of var (Shift | Leave): duty;
constraint regular(duty, "Night [Early Rest]");
output ["\(duty)\n"];
%* [Night, Early]
%* [Night, Rest]
