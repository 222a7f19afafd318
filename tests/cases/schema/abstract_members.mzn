% An abstract member is read, and only a subtype that repeats or specialises it is spawned.
% dialect: extended
% values
node Bee { abstract int: wings };
node Worker : Bee { int: wings };
node Larva : Bee;
node Pupa : Worker { abstract int: wings }; % error: abstract-conflict
edge tends(abstract Bee: carer);
edge feeds : tends(Worker: carer);
edge warms : tends(Bee: heater as carer);
edge nurses : feeds;
edge fans : tends(list of Bee: carer); % error: invalid-specialisation
Worker: worker = spawn Worker(4);
tends: care = spawn nurses(worker);
tends: warmth = spawn warms(heater: worker);
0..0: seen = care.carer.wings + warmth.carer.wings; % error: outside-domain; is 8
any: a = spawn Larva(); % error: abstract-instance; wings
any: b = spawn tends(worker); % error: abstract-instance; carer
node Guard : Bee plays abstract tends.carer; % error: abstract-conflict; tends.carer
set of int: abstract = 1..2;
node Plain { abstract: level; abstract union {3}: other };
%? tends(carer: worker)  =>  bool
%? spawn nurses(worker).carer  =>  feeds.carer
