% `plays`, `as` and a role type name a role that exists.
% dialect: extended
node Bee;
edge dances(Bee: dancer) { int: turns };
edge circles : dances;
node Wasp plays circles.dancer;
node A plays dances.singer; % error: unknown-role; singer
node B plays Bee; % error: unknown-role; not a role
dances.turns: c; % error: unknown-role; turns
edge d : dances(Bee: lead as singer); % error: unknown-role; singer
edge e(Bee: lead as dancer); % error: unknown-role; no parent
