% A failed `isa!` rules out no subtype, so the member stays.
% dialect: extended
node Bird { int: wings };
node Wren : Bird;
node Fish { int: fins };
Bird | Fish: pet;
%? if pet isa! Bird then pet.wings else 0 endif  =>  int
%? if pet isa Bird then 0 else pet.fins endif  =>  int
%? if pet isa! Bird then 0 else pet.fins endif  =>  reject
