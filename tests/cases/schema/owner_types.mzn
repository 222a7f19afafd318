% `A.owner` is the supertype of each type with a field of type `A` or `opt A`.
% dialect: extended
attribute Mass = float;
node Crate { Mass: mass };
node Chest : Crate;
node Bag { opt Mass: mass };
node Label { float: mass };
edge lifts(Crate: load) { Mass: limit };
lifts: hoist;
list of Mass.owner: weighed = [spawn Chest(Mass(1)), spawn Bag(), hoist];
Mass.owner: a = spawn Label(1); % error: type-mismatch; Mass.owner
Mass.keeper: b; % error: unknown-role; .owner
