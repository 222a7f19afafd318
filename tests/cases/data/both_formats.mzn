% A `.dzn` and a `.json` file add up, and cannot both give one name.
% complete
int: hives;
int: frames;
int: jars;
% json line 1 % error: invalid-assignment; both_formats.dzn
