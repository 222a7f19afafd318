% `//` between operands is a division, not a comment.
int: n = 7 // 2; % error: syntax-error; `div`; fix
int: m = 1;
