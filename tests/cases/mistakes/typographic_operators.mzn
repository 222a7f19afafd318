% Minus signs, dashes and other symbols from print are named, and replaced.
int: a = 5 − 2; % error: lookalike-character; minus sign; fix
var –3..3: b; % error: lookalike-character; en dash; fix
int: c = abs(2 × a); % error: lookalike-character; multiplication sign; fix
array [1…3] of int: d; % error: lookalike-character; ellipsis; fix
int: e = d[a − 1]; % error: lookalike-character; fix
string: still_checked = a; % error: type-mismatch
