% A misspelt parent, role or player is one error.
% dialect: extended
node Insect { int: legs };
node Flower;
edge feeds(Insect: guest);
node Bee : Insekt { int: stripes }; % error: undefined-name
node Queen : Bee;
Queen: queen = spawn Queen(legs: 6, stripes: 3);
Insect: insect = queen;
int: legs = queen.legs;
string: stripes = queen.stripes; % error: type-mismatch
bool: fed = feeds(queen);
edge sips : feedz; % error: undefined-name
edge gulps : sips(Bee: drinker as guest);
sips.guest: sipper = queen;
bool: sipped = sips(queen);
node Bat plays feeds.gest; % error: unknown-role
feeds.guest: bat = spawn Bat();
edge visits(Flowr: flower); % error: undefined-name
visits.flower: flower = spawn Flower();
