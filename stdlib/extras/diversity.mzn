%% diversity.mzn
annotation diversity_incremental(int: k, float: gap);

annotation diverse_pairwise(array [int] of var int: xs, string: distance_metric);
function ann: diverse_pairwise(array [$T] of var int: xs, string: distance_metric);
annotation diverse_pairwise(array [int] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight);
function ann: diverse_pairwise(array [$T] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight);
annotation diverse_pairwise(array [int] of var float: xs, string: distance_metric);
function ann: diverse_pairwise(array [$T] of var float: xs, string: distance_metric);
annotation diverse_pairwise(array [int] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight);
function ann: diverse_pairwise(array [$T] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight);

annotation diversity_aggregator(string);

annotation diversity_combinator(string);

function int: hamming_distance(array [$A] of opt $T: xs, array [$A] of opt $T: ys);
function var int: hamming_distance(array [$A] of var opt $T: xs, array [$A] of var opt $T: ys);

function int: manhattan_distance(array [$A] of $$T: xs, array [$A] of $$T: ys);
function var int: manhattan_distance(array [$A] of var $$T: xs, array [$A] of var $$T: ys);
function float: manhattan_distance(array [$A] of float: xs, array [$A] of float: ys);
function var float: manhattan_distance(array [$A] of var float: xs, array [$A] of var float: ys);
