% A key that starts with `_` assigns nothing, and only an int must fit 64 bits.
% complete
int: _version = 2;
int: _needed; % error: missing-value; starts with `_`
float: pollen;
enum Frame;
Frame: last;
set of Frame: all;
