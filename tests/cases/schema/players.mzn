% Players are node or edge types: one, a union, a list or any.
% dialect: extended
node Bee;
attribute Tag = string;
edge dances(Bee: dancer);
edge swarm(list of Bee: members);
edge noted(dances: event, any: witness);
edge a(string: who); % error: invalid-player; string
edge b(Bee | Tag: who); % error: invalid-player; Tag
edge c(list of int: who); % error: invalid-player; int
Bee: bee;
dances: waggle;
%? [noted(waggle, bee), noted(waggle, waggle), swarm([bee])]  =>  array [int] of bool
%? noted(waggle, 1)  =>  reject
%? swarm(waggle)  =>  reject
