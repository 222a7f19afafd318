% A flat list, or a list of lists, becomes an array with the declared dimensions.
include "table.mzn";
enum Shift = {Early, Late};
int: n = 2;
array [Shift, 1..n] of int: a = [1, 2, 3, 4]; % error: type-mismatch; array2d(Shift, 1..n, ; fix
array [1..n, 0..1, Shift] of int: b = [i | i in 1..8]; % error: type-mismatch; array3d(1..n, 0..1, Shift, ; fix
array [Shift, Shift] of int: c = array2d(1..2, Shift, [1, 2, 3, 4]); % error: type-mismatch; array2d(Shift, Shift, ; fix
int: d = let { array [1..1, 1..2] of int: t = [5, 6] } in t[1, 1]; % error: type-mismatch; fix
array [Shift, 1..2] of int: e = [[1, max(2, 3)], [3, 4,],]; % error: type-mismatch; [| 1, max(2, 3) | 3, 4 |]; fix
array [1..2, 1..1, 1..2] of int: f = [[[1, 2]], [[3, 4]]]; % error: type-mismatch; array3d; fix
array [1..n, Shift] of int: g = [[i | s in Shift] | i in 1..n]; % error: type-mismatch; [i | i in 1..n, s in Shift]; fix
array [1..2, 1..2] of int: h = {{1, 2}, {3, 4}}; % error: invalid-set; fix
array [1..2] of var 1..4: xs;
constraint table(xs, [[1, 2], [3, 4]]); % error: no-matching-overload; fix
array [Shift, Shift] of int: from_data;
array [1..2, 1..2] of int: j = [(1, 2), (3, 4)]; % error: type-mismatch; fix
array [1..2, 1..2] of int: k = array2d(1..2, 1..2, [[1, 2], [3, 4]]); % error: type-mismatch; flat; fix
any: l = array2d(2, n, [1, 2, 3, 4]); % error: no-matching-overload; 1..2, 1..; fix
array [Shift, 1..n] of int: m = 0; % error: type-mismatch; _ in Shift, _ in 1..n; fix
