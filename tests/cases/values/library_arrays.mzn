% The shapes of arrays are known, even where their elements are not.
% values
array [0..1, 1..3] of int: grid = array2d(0..1, 1..3, [1, 2, 3, 4, 5, 6]);
array [1..1000000000] of var bool: many;
array [1..0] of var 1..3: nothing;

array [int] of tuple(string, string): rows = [
  (show((row(grid, 1), col(grid, 2), index_set(col(grid, 2)))), "([4, 5, 6], [2, 5], 0..1)"),
  (show(length(many ++ many)), "2000000000"),
  (show(index_set_1of2(grid ++ grid)), "1..4"),
  (show((reverse([1, 2, 3]), sort([3, 1, 2]), arg_sort([30, 10, 20]))), "([3, 2, 1], [1, 2, 3], [2, 3, 1])"),
  (show(select_from_index_2(grid, {1, 3})), "[1, 3, 4, 6]"),
  (show(index_set(array_index_shift(5..9, [1, 2]))), "5..6"),
  (show((lb_array(grid), ub_array(grid), dom_array([2, 4]))), "(1, 6, {2,4})"),
];
constraint forall(r in rows)(assert(r.1 = r.2, "\(r.1) is not \(r.2)"));
% An unknown value would pass above, and would keep this from failing.
constraint assert(exists(r in rows)(r.1 != r.2), "all are known"); % error: assertion-failed

any: third = row(grid, 2); % error: index-out-of-range
any: short = array2d(1..2, 1..3, [1, 2]); % error: index-set-mismatch
any: unchecked = arrayXd(grid, [1, 2]);
any: ragged = grid ++ [| 1, 2 |]; % error: index-set-mismatch
int: bound = lb_array(nothing); % error: undefined-result
