% A broken assignment still counts as a value, and the next one is checked.
% complete
list of int: widths;
int: looms;
bool: dyed;
