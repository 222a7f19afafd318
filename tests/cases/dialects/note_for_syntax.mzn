% With no dialect chosen, a model that passes by extensions gets one note.
% dialect: default
any: (low, high) = (1, 9); % note: relies-on-extension; --dialect minizinc
int | string: code = 4;
