% A comprehension over plain data makes the instances.
list of record(string: name, int: kg): rows;
node Crate { string: name; int: kg };
list of Crate: crates = [spawn Crate(name: name, kg: kg) | (name: name, kg: kg) in rows];
var Crate: lifted;
solve maximize lifted.kg;
output ["\(lifted)\n", lifted.name, "\n"];
%= Crate(2)
%= salt
