%% stdlib/stdlib_sort.mzn
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of int: y) :: native;
function array [$$E] of any $T: sort_by(array [$$E] of any $T: x, array [$$E] of float: y) :: native;

function array [$$E] of $$F: sort(array [$$E] of $$F: xs) :: native;
function array [$$E] of float: sort(array [$$E] of float: xs) :: native;
function array [$$E] of bool: sort(array [$$E] of bool: xs) :: native;

function array [int] of $$E: arg_sort(array [$$E] of $$T: xs);
function array [int] of $$E: arg_sort(array [$$E] of float: xs);
