% Rows are equally long, and indices are given for all or for none.
any: ragged = [| 1, 2, 3 | 4, 5 |]; % error: malformed-array; 2 elements
any: late = [5, 2: 6]; % error: malformed-array; indices
any: gap = [1: 5, 2: 6, 7]; % error: malformed-array; indices
any: rows = [| 1: 5, 6 | 7, 8 |]; % error: malformed-array; indices
