% A role may have a set of players, of a size; single players may make it up.
% dialect: extended
% values
node Bee;
edge pair(set(2) of Bee: both);
edge lesson : pair(Bee: teacher as both, Bee: pupil as both);
edge queue(list of Bee: waiting, opt Bee: served);
edge crowd(set(1..2) of Bee: all);
list of Bee: bees = [spawn Bee() | i in 1..3];
lesson: first_lesson = spawn lesson(bees[1], bees[2]);
queue: line = spawn queue([bees[3], bees[1]]);
list of bool: answers = [
  first_lesson.both = {bees[1], bees[2]}, pair({bees[2], bees[1]}), pair(both: bees[2]), not pair(bees[3]),
  lesson(pupil: bees[2]), not lesson(pupil: bees[1]), queue(waiting: bees[1]), not queue(served: bees[1]),
];
0..0: right = sum(answers); % error: outside-domain; is 8
crowd: many = spawn crowd(Bee); % error: outside-domain; number of players
var 1..2: open;
edge vague(set(open) of Bee: some); % error: type-mismatch
var Bee: chosen;
edge picks(var Bee: pick);
%? first_lesson.both  =>  set of pair.both
%? (pair(chosen), queue(waiting: chosen), picks(bees[1]))  =>  tuple(var bool, var bool, var bool)
%? lesson(bees[1])  =>  reject argument-count
