% `ann: name` after the parameters names the annotations of the call, as a list.
predicate tagged(var int: x) ann: tags = x > length(tags);
function int: counted(int: x) ann: tags = tags; % error: type-mismatch; array [int] of ann
constraint tagged(3) :: domain;
int: outside = length(tags); % error: undefined-name
