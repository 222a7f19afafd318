% The nearest ancestor wins a call, and two unrelated parents tie.
% dialect: extended
node Plant;
node Tree : Plant;
node Crop;
node Oak : Tree;
node Olive : Tree, Crop;
function int: tend(Plant: p) = 1;
function string: tend(Tree: t) = "prune";
function bool: tend(Crop: c) = true;
any: a = tend(spawn Olive()); % error: ambiguous-call
%> tend(spawn Oak())  =>  (Tree) -> string
%> tend(spawn Plant())  =>  (Plant) -> int
