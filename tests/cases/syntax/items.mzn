% Every kind of item, in any order, and the last one without its semicolon.
solve :: int_search([crates], input_order, indomain_min) maximize crates;
include "all_different.mzn";
constraint :: "fits the hold" crates <= hold;
constraint :: "limit \(hold)" is_even(crates);
hold = 12;
int: hold;
var 0..hold: crates;
enum Port = {Oslo, Riga};
type Leg = tuple(Port, Port);
predicate is_even(var int: n) = n mod 2 = 0;
test is_small(int: n) = n < 5;
function int: twice(int: n) = 2 * n;
annotation fragile;
annotation stacked(int: height);
output :: "manifest" ["\(crates)\n"];
output ["done"]
