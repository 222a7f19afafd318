% Broken JSON is one error, and the values that it may hide are not reported as missing.
% complete
int: hives;
int: frames;
% json line 3 % error: invalid-json
