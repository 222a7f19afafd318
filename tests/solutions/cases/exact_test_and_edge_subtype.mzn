% An edge test sees the subtypes' instances; `isa!` does not.
node Pier;
node Terminal : Pier;
edge link(Pier: from, Pier: to);
edge fast : link;
Pier: quay = spawn Pier();
Terminal: port = spawn Terminal();
list of link: links = [spawn link(quay, port), spawn fast(port, quay)];
var Pier: start;
var Pier: end;
var bool: is_plain = start isa! Pier;
constraint link(start, end);
output ["\(start) \(end) \(is_plain)\n"];
%* Pier(1) Terminal(1) true
%* Terminal(1) Pier(1) false
