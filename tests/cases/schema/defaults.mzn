% A field may have a default, which subtypes inherit or replace.
% dialect: extended
% values
attribute Tag = string;
int: usual = 2 * 3;
node Hive { 1..9: frames = usual; float: kg = 1; list of Tag: tags; opt Hive: parent };
node Skep : Hive { 1..9: frames = 1 };
node Box : Hive { 1..9: frames };
Hive: plain = spawn Hive();
Hive: small = spawn Skep(kg: 0.5);
Hive: boxed = spawn Box(parent: plain);
constraint assert([h.frames | h in Hive] = [6, 1, 6] /\ plain.kg = 1.0, "defaults");
1..1: seen = length(plain.tags) + absent(plain.parent) + boxed.parent.frames default 0; % error: outside-domain; is 7
node Shed { int: doors = "two" }; % error: type-mismatch; doors
node Crate { list of int: sizes };
Crate: crate = spawn Crate(); % error: argument-count
node Jar { 1..3: size };
Jar: jar = spawn Jar(4); % error: outside-domain; size
node Loop { int: n = ring.n }; % error: circular-definition
Loop: ring = spawn Loop();
node Chain { opt Chain: next = end_link };
Chain: end_link = spawn Chain(<>);
node Fractal { opt Fractal: part = spawn Fractal() }; % error: circular-definition; part
0..0: filled = sum(h in Hive)(h.frames); % error: outside-domain; is 13
