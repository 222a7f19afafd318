% A field that is inherited twice, or declared again, keeps its type.
% dialect: extended
node Plant { int: height };
node Tree : Plant { int: height };
node Shrub : Plant;
node Hazel : Tree, Shrub;
node Pole { float: height };
node Moss : Shrub { bool: height }; % error: field-conflict; height
node Trellis : Plant, Pole; % error: field-conflict; height
node Twice { int: n; int: n }; % error: duplicate-name
