% Annotations and distance measures for finding solutions that differ from each other.

%% diversity.mzn
/** Asks for up to `k` dissimilar solutions, found in turn, each within `gap` percent of the optimum. */
annotation diversity_incremental(int: k, float: gap);

/** Measures how far apart two solutions are by calling the function named `distance_metric` on `xs`. */
annotation diverse_pairwise(array [int] of var int: xs, string: distance_metric);
function ann: diverse_pairwise(array [$T] of var int: xs, string: distance_metric);
/** Measures solutions apart on `xs`, keeping the distance in `min_dist..max_dist`, with priority `weight`. */
annotation diverse_pairwise(array [int] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight);
function ann: diverse_pairwise(array [$T] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight);
/** Measures how far apart two solutions are by calling the function named `distance_metric` on `xs`. */
annotation diverse_pairwise(array [int] of var float: xs, string: distance_metric);
function ann: diverse_pairwise(array [$T] of var float: xs, string: distance_metric);
/** Measures solutions apart on `xs`, keeping the distance in `min_dist..max_dist`, with priority `weight`. */
annotation diverse_pairwise(array [int] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight);
function ann: diverse_pairwise(array [$T] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight);

/** How the distances of all pairs of solutions become one score: "sum", "min" or "max". */
annotation diversity_aggregator(string);

/** How several distance measures become one distance: "sum", "min" or "max". */
annotation diversity_combinator(string);

/** At how many positions `xs` and `ys` differ. */
function int: hamming_distance(array [$A] of opt $T: xs, array [$A] of opt $T: ys);
function var int: hamming_distance(array [$A] of var opt $T: xs, array [$A] of var opt $T: ys);
define function int: hamming_distance(array [$A] of opt $T: xs, array [$A] of opt $T: ys) =
  let { any: others = array1d(ys) } in count(i in 1..length(xs))(array1d(xs)[i] != others[i]);

/** The total of the absolute differences between matching elements of `xs` and `ys`. */
function int: manhattan_distance(array [$A] of $$T: xs, array [$A] of $$T: ys);
function var int: manhattan_distance(array [$A] of var $$T: xs, array [$A] of var $$T: ys);
function float: manhattan_distance(array [$A] of float: xs, array [$A] of float: ys);
function var float: manhattan_distance(array [$A] of var float: xs, array [$A] of var float: ys);
define function int: manhattan_distance(array [$A] of int: xs, array [$A] of int: ys) =
  let { any: others = array1d(ys) } in sum(i in 1..length(xs))(abs(array1d(xs)[i] - others[i]));
define function float: manhattan_distance(array [$A] of float: xs, array [$A] of float: ys) =
  let { any: others = array1d(ys) } in sum(i in 1..length(xs))(abs(array1d(xs)[i] - others[i]));
