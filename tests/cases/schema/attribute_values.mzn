% An attribute is nominal: a call makes one, `.value` reads it, and neither is implicit.
% dialect: extended
attribute Mass = float;
attribute Tare : Mass;
attribute Price = float;
abstract attribute Measure = int;
Mass: mass = Tare(0.5);
float: read = mass.value;
Price: a = mass; % error: type-mismatch
Tare: b = mass; % error: type-mismatch
Mass: c = Mass("heavy"); % error: type-mismatch
Mass: d = 0.5; % error: type-mismatch; Mass(0.5); fix
float: e = mass; % error: type-mismatch; mass.value; fix
any: f = Measure(1); % error: abstract-instance
