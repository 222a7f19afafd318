% A JSON value fits a union if it fits a member.
% dialect: extended
list of (int | string): marks;
int | string: odd;
% json line 3 % error: type-mismatch; int | string
