% A decision that is given to a field must be in the field's domain.
node Talk { var 9..10: hour };
var 8..12: opening;
Talk: keynote = spawn Talk(hour: opening);
output ["\(opening) \(keynote.hour)\n"];
%* 9 9
%* 10 10
