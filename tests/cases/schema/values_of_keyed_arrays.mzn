% An array may be keyed by all the instances of a type, or by some.
% dialect: extended
% values
node Bee;
Bee: ann_bee = spawn Bee();
Bee: bea = spawn Bee();
Bee: cy = spawn Bee();
set of Bee: late = {bea, cy};
array [late] of int: minutes = [5, 6];
5..5: first_delay = minutes[bea];
6..6: last_delay = minutes[cy];
array [Bee, 1..2] of int: trips = array2d(Bee, 1..2, [1, 2, 3, 4, 5, 6]);
0..0: seen = trips[cy, 1]; % error: outside-domain; is 5
