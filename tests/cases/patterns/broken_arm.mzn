% A syntax error before the arms of a `case` ends the item, whatever colons follow.
% dialect: extended
int: n = case 1 + of int: k => k endcase; % error: syntax-error
int: m = 2;
