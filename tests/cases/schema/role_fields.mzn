% A role has the fields that all its players have.
% dialect: extended
node Bee { int: weight; int: stripes };
node Bat plays feeds.guest { int: weight };
edge feeds(Bee: guest);
feeds: meal = spawn feeds(spawn Bee(1, 3));
int: a = meal.guest.weight;
int: b = meal.guest.stripes; % error: no-such-field; `Bat`
