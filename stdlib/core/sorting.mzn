% Sorting of fixed arrays.

%% stdlib/stdlib_sort.mzn
/** Reorders `x` so that the matching keys in `y` ascend. */
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of int: y) :: native;
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of float: y) :: native;

/** The elements of `xs` from least to greatest. */
function array [$$E] of $$F: sort(array [$$E] of $$F: xs) :: native;
function array [$$E] of float: sort(array [$$E] of float: xs) :: native;
function array [$$E] of bool: sort(array [$$E] of bool: xs) :: native;

/** The indices of `xs`, ordered so that the values they point at ascend. */
function array [int] of $$E: arg_sort(array [$$E] of $$T: xs);
function array [int] of $$E: arg_sort(array [$$E] of float: xs);
define function array [int] of int: arg_sort(array [int] of float: xs) = sort_by([i | i in index_set(xs)], array1d(xs));
