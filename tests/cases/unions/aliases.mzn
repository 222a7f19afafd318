% The alias of a union has known members, no recursion and no annotation.
% dialect: extended
annotation memo;
type Plain :: memo = int;
type Fine = int | string;
type Unknown = int | Mystery; % error: undefined-name; Mystery
type Tree = int | list of Tree; % error: circular-definition
type Noted :: memo = int | string; % error: annotated-union
