enum Shift = {Early, Late};
enum Leave = {Rest};
type Duty = Shift | Leave;
enum Plan = Fixed(Duty) ++ {Open};
var Plan: plan;
constraint plan != Fixed(Late) /\ case plan of Fixed(duty) => duty isa Shift, Open => false endcase;
output ["\(plan) \([duty | Fixed(duty) in Plan])\n"];
%* Fixed(Early) [Rest, Early, Late]
