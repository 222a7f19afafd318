% The signatures of Chuffed's own file, for a check where Chuffed is not installed.

/** Runs first the search whose variable in `x` is the one that `select` picks. */
annotation priority_search(array [int] of var int: x, array [int] of ann: search, ann: select, ann: explore);

/** Picks any variable. */
annotation random_order;
/** Picks the variable whose upper bound is least. */
annotation smallest_largest;
/** Picks the variable whose lower bound is greatest. */
annotation largest_smallest;

/** The number of values from the lower bound of `x` to its upper bound, during search. */
function var int: range_size(var int: x);
predicate range_size_fzn(var int: x, var int: rs);

/** The edges `es` form a tree of least weight `K` over the nodes `vs`. */
predicate chuffed_minimal_spanning_tree(int: N, int: E, array [int] of int: from, array [int] of int: to, array [int] of int: w, array [int] of var bool: vs, array [int] of var bool: es, var int: K);
