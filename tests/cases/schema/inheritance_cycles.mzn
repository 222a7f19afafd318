% A type cannot inherit from itself, though its fields may mention it.
% dialect: extended
node Vine { opt Vine: graft; list of Vine: shoots };
node Knot : Knot; % error: inheritance-cycle; Knot
node Seed : Fruit;
node Fruit : Seed; % error: inheritance-cycle
edge loop : loop; % error: inheritance-cycle
attribute Echo : Echo = int; % error: inheritance-cycle
