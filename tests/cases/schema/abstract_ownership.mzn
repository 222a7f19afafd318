% Owning through a list gives no coercion, until a subtype has the attribute itself.
% dialect: extended
attribute Seal = int;
node Pallet { list of Seal: seals };
node Drum : Pallet { Seal: main };
Seal.owner: concrete = spawn Drum([], Seal(1));
Seal.owner: a = spawn Pallet([Seal(1)]); % error: type-mismatch; only in a list
