% A specialised role is a subtype of the parent's, which is then read but not given.
% dialect: extended
node Bee;
node Queen : Bee;
node Hive;
edge lives(Bee: resident, Hive: home);
edge rules : lives(Queen: ruler as resident);
edge nests : lives(Hive: inner as resident); % error: invalid-specialisation; lives.resident
Queen: queen;
Hive: hive;
rules: reign = spawn rules(ruler: queen, home: hive);
lives.resident: up = reign.ruler;
rules.ruler: a = reign.resident; % error: type-mismatch
any: b = spawn rules(resident: queen, home: hive); % error: no-matching-overload; is abstract in this edge; `ruler`
any: c = spawn rules(ruler: spawn Bee(), home: hive); % error: type-mismatch; rules.ruler
%? reign.resident  =>  lives.resident
