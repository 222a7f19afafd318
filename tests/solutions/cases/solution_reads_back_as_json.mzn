node Host;
node Big : Host;
list of Host: hosts = [spawn Host(), spawn Big()];
array [Host] of var Host: backup;
tuple(var 1..3, var Host): (copies, main);
output ["\(backup) \(copies) \(main)\n"];
%* [Big(1), Host(1)] 3 Big(1)
