% Concrete nodes, edges and walkers can be spawned, and nothing else.
% dialect: extended
abstract node Plant;
node Tree : Plant;
abstract edge touches(Plant: one);
edge leans : touches;
attribute Tag = string;
enum Soil = {Loam};
Plant: plant = spawn Tree();
touches: contact = spawn leans(plant);
any: a = spawn Plant(); % error: abstract-instance; Plant
any: b = spawn touches(plant); % error: abstract-instance; touches
any: c = spawn Tag("x"); % error: not-spawnable
any: d = spawn Soil(); % error: not-spawnable
any: e = spawn Mystery(); % error: undefined-name
