% `opt` on one member applies to the whole union.
% dialect: extended
string | opt bool: member = <>;
opt (bool | string): whole = member;
bool | string: present = member; % error: type-mismatch; absent
%? member  =>  opt (bool | string)
