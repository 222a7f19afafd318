% Constraints that if-then-else expressions with variable conditions compile to.

%% stdlib/stdlib_ite.mzn
/** Makes `y` equal `x[i]` for the first `i` whose condition `c[i]` holds. */
predicate if_then_else(array [int] of var bool: c, array [int] of int: x, var int: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var int: x, var int: y);
predicate if_then_else(array [int] of var bool: c, array [int] of opt int: x, var opt int: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt int: x, var opt int: y);
predicate if_then_else(array [int] of var bool: c, array [int] of bool: x, var bool: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var bool: x, var bool: y);
predicate if_then_else(array [int] of var bool: c, array [int] of opt bool: x, var opt bool: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt bool: x, var opt bool: y);
predicate if_then_else(array [int] of var bool: c, array [int] of float: x, var float: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var float: x, var float: y);
predicate if_then_else(array [int] of var bool: c, array [int] of opt float: x, var opt float: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var opt float: x, var opt float: y);
predicate if_then_else(array [int] of var bool: c, array [int] of set of int: x, var set of int: y);
predicate if_then_else(array [int] of var bool: c, array [int] of var set of int: x, var set of int: y);

/** Ties `b`, whether a conditional is defined, to `d[i]` of the first branch whose `c[i]` holds. */
predicate if_then_else_partiality(array [int] of var bool: c, array [int] of var bool: d, var bool: b);
