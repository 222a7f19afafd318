% A model that fails gets no note.
% dialect: default
any: (low, high) = (1, 9);
string: wrong = low; % error: type-mismatch
