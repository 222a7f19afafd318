% A role type is the supertype of its written players and of the types that play it.
% dialect: extended
node Bee;
node Drone : Bee;
node Moth;
node Bat plays feeds.guest;
node Flower;
edge feeds(Flower: source, Bee | Moth: guest);
list of feeds.guest: guests = [spawn Drone(), spawn Moth(), spawn Bat()];
feeds: meal;
feeds.guest: a = spawn Flower(); % error: type-mismatch; feeds.guest
Bee: b = meal.guest; % error: type-mismatch; isa
feeds.source: c = meal.guest; % error: type-mismatch
%? meal.guest  =>  feeds.guest
%? if meal.guest isa Bee then meal.guest else spawn Bee() endif  =>  Bee
