% Permuted overloads clash only if a call can name all their parameters.
test near(int: _from, float: to) = true;
test near(float: to, int: _from) = false;
test far(int: from, float: to) = true;
test far(float: to, int: from) = false; % error: conflicting-overloads
