% Only node and edge types join to a union.
% dialect: extended
node Bird;
node Fish;
edge eats(Bird: eater, Fish: meal);
Bird: bird;
Fish: fish;
eats: lunch;
any: a = [true, "x"]; % error: no-common-type
any: b = if true then bird else 1 endif; % error: no-common-type
%? if true then fish else bird endif  =>  Bird | Fish
%? [lunch, bird]  =>  array [int] of (Bird | eats)
