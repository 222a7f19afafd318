% Values of different types may mix in the definition of something declared with a union.
% dialect: extended
type Cell = float | string;
list of Cell: a = [1, "x"] ++ [if i > 1 then i else "one" endif | i in 1..2];
array [1..1, 1..2] of Cell: b = [| 0.5, "x" |];
record(list of Cell: cells): c = (cells: [1, "x"]);
Cell: d = case 1 of 0 => "none", n => n endcase;
function Cell: e(bool: b) = if b then 1 else "no" endif;
list of Cell: f = [1, "x", {2}]; % error: type-mismatch; set of int
int: g = length([1, "x"]); % error: no-common-type
