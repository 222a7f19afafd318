% values
% warn: unrelated-index value-as-index
int: rows;
int: columns;
set of int: Row = 1..rows;
array [Row, 1..columns] of var 0..9: cell;
array [Row, Row] of int: link;
constraint forall(r in 1..rows, c in 1..columns)(cell[c, r] > 0); % warning: unrelated-index; fix
constraint forall(r in Row, c in 1..columns)(cell[r, c] > 0);
constraint forall(r, s in Row)(link[s, r] > 0);
array [Row] of int: height;
array [Row] of Row: next;
int: tall = sum(h in height)(height[h]); % warning: value-as-index; index_set(height)
int: hops = sum(r in next)(next[r] + height[r]);
