% A role must have a form that the role it specialises can be read in.
% dialect: extended
node Bee;
edge one(Bee: r);
edge maybe(opt Bee: r);
edge row(list of Bee: r);
edge bunch(set of Bee: r);
edge a : maybe(Bee: s as r);
edge b : row(list of Bee: s as r);
edge c : bunch(set of Bee: s as r, opt Bee: t as r);
edge d : one(opt Bee: s as r); % error: invalid-specialisation
edge e : one(set of Bee: s as r); % error: invalid-specialisation
edge f : one(var Bee: s as r); % error: invalid-specialisation
edge g : row(Bee: s as r); % error: invalid-specialisation
edge h : row(set of Bee: s as r); % error: invalid-specialisation
edge i : bunch(list of Bee: s as r); % error: invalid-specialisation
