% A role fits whatever all its players fit, and keeps its name in joins and calls.
% dialect: extended
node Insect;
node Bee : Insect;
node Moth : Insect;
node Flower;
edge feeds(Flower: source, Bee | Moth: guest);
edge watches(any: seen);
walker Drone;
feeds: meal;
Flower: rose;
Drone: drone;
array [Flower] of int: nectar;
Insect: a = meal.guest;
Bee | Moth: b = meal.guest;
Flower | string: c = meal.source;
Bee: d = meal.guest; % error: type-mismatch; isa Bee
watches.seen: e = drone.here;
set of Flower: f = {m.source | m in feeds};
function int: pick(Flower: f) = 1;
function string: pick(feeds.source: f) = "role";
%? nectar[meal.source]  =>  int
%? (pick(rose), pick(meal.source))  =>  tuple(int, string)
%? [rose, meal.source]  =>  array [int] of feeds.source
%? [meal.source, rose]  =>  array [int] of feeds.source
%? [{meal.source}, {rose}]  =>  array [int] of set of feeds.source
%? if meal.source isa Flower then meal.source else rose endif  =>  Flower
