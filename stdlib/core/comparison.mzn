% Equality and ordering operators.

%% stdlib/stdlib_compare.mzn
/** True when `x` is less than `y`. */
function bool: '<'($T: x, $T: y) :: native;
function var bool: '<'(var $T: x, var $T: y) :: native;
function var bool: '<'($T: x, var $T: y) :: native;
function var bool: '<'(var $T: x, $T: y) :: native;
/** True when `x` is less than `y`, and also whenever either is absent. */
function var bool: '<'(var opt $$E: x, var opt $$E: y);
function bool: '<'(opt $$E: x, opt $$E: y);
function var bool: '<'(var opt float: x, var opt float: y);
function bool: '<'(opt float: x, opt float: y);
/** True when `x` is less than `y`. */
function var bool: '<'(var int: x, float: y);
function var bool: '<'(float: x, var int: y);
function bool: '<'(int: x, float: y);
function bool: '<'(float: x, int: y);
/** True when the array `x` comes strictly before `y` in dictionary order. */
function bool: '<'(array [$U] of $T: x, array [$U] of $T: y);
function var bool: '<'(array [$U] of var int: x, array [$U] of var int: y);
function var bool: '<'(array [$U] of var bool: x, array [$U] of var bool: y);
function var bool: '<'(array [$U] of var float: x, array [$U] of var float: y);
function var bool: '<'(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y);

/** True when `x` is greater than `y`. */
function bool: '>'($T: x, $T: y) :: native;
function var bool: '>'(var $T: x, var $T: y) :: native;
function var bool: '>'($T: x, var $T: y) :: native;
function var bool: '>'(var $T: x, $T: y) :: native;
/** True when `x` is greater than `y`, and also whenever either is absent. */
function var bool: '>'(var opt $$E: x, var opt $$E: y);
function bool: '>'(opt $$E: x, opt $$E: y);
function var bool: '>'(var opt float: x, var opt float: y);
function bool: '>'(opt float: x, opt float: y);
/** True when `x` is greater than `y`. */
function var bool: '>'(float: x, var int: y);
function var bool: '>'(var int: x, float: y);
function bool: '>'(float: x, int: y);
function bool: '>'(int: x, float: y);
/** True when the array `x` comes strictly after `y` in dictionary order. */
function bool: '>'(array [$U] of $T: x, array [$U] of $T: y);
function var bool: '>'(array [$U] of var int: x, array [$U] of var int: y);
function var bool: '>'(array [$U] of var bool: x, array [$U] of var bool: y);
function var bool: '>'(array [$U] of var float: x, array [$U] of var float: y);
function var bool: '>'(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y);

/** True when `x` is at most `y`. */
function bool: '<='($T: x, $T: y) :: native;
function var bool: '<='(var $T: x, var $T: y) :: native;
function var bool: '<='($T: x, var $T: y) :: native;
function var bool: '<='(var $T: x, $T: y) :: native;
/** True when `x` is at most `y`, and also whenever either is absent. */
function var bool: '<='(var opt $$E: x, var opt $$E: y);
function bool: '<='(opt $$E: x, opt $$E: y);
function var bool: '<='(var opt float: x, var opt float: y);
function bool: '<='(opt float: x, opt float: y);
/** True when `x` is at most `y`. */
function var bool: '<='(var int: x, float: y);
function var bool: '<='(float: x, var int: y);
function bool: '<='(int: x, float: y);
function bool: '<='(float: x, int: y);
/** True when the array `x` equals `y` or comes before it in dictionary order. */
function bool: '<='(array [$U] of $T: x, array [$U] of $T: y);
function var bool: '<='(array [$U] of var int: x, array [$U] of var int: y);
function var bool: '<='(array [$U] of var bool: x, array [$U] of var bool: y);
function var bool: '<='(array [$U] of var float: x, array [$U] of var float: y);
function var bool: '<='(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y);

/** True when `x` is at least `y`. */
function bool: '>='($T: x, $T: y) :: native;
function var bool: '>='(var $T: x, var $T: y) :: native;
function var bool: '>='($T: x, var $T: y) :: native;
function var bool: '>='(var $T: x, $T: y) :: native;
/** True when `x` is at least `y`, and also whenever either is absent. */
function var bool: '>='(var opt $$E: x, var opt $$E: y);
function bool: '>='(opt $$E: x, opt $$E: y);
function var bool: '>='(var opt float: x, var opt float: y);
function bool: '>='(opt float: x, opt float: y);
/** True when `x` is at least `y`. */
function var bool: '>='(var int: x, float: y);
function var bool: '>='(float: x, var int: y);
function bool: '>='(int: x, float: y);
function bool: '>='(float: x, int: y);
/** True when the array `x` equals `y` or comes after it in dictionary order. */
function bool: '>='(array [$U] of $T: x, array [$U] of $T: y);
function var bool: '>='(array [$U] of var int: x, array [$U] of var int: y);
function var bool: '>='(array [$U] of var bool: x, array [$U] of var bool: y);
function var bool: '>='(array [$U] of var float: x, array [$U] of var float: y);
function var bool: '>='(array [$U] of var set of $$E: x, array [$U] of var set of $$E: y);

/** True when `x` and `y` have the same value; `<>` equals only `<>`. */
function bool: '='($T: x, $T: y) :: native;
function bool: '='(opt $T: x, opt $T: y);
function var bool: '='(any $T: x, any $T: y) :: native;
function var bool: '='(var int: x, float: y);
function var bool: '='(float: x, var int: y);
function bool: '='(int: x, float: y);
function bool: '='(float: x, int: y);
/** True when the arrays `x` and `y` match element for element. */
function bool: '='(array [$U] of $T: x, array [$U] of $T: y);
function bool: '='(array [$U] of opt $T: x, array [$U] of opt $T: y);
function var bool: '='(array [$U] of var $T: x, array [$U] of var $T: y);
function var bool: '='(array [$U] of var opt $T: x, array [$U] of var opt $T: y);

/** Like `=`, but also true whenever an operand is absent. */
function var bool: '~='(var opt bool: x, var opt bool: y);
function var bool: '~='(var opt $$E: x, var opt $$E: y);
function var bool: '~='(var opt float: x, var opt float: y);

/** Like `!=`, but also true whenever an operand is absent. */
function var bool: '~!='(var opt bool: x, var opt bool: y);
function var bool: '~!='(var opt $$E: x, var opt $$E: y);
function var bool: '~!='(var opt float: x, var opt float: y);

/** True when `x` and `y` differ; `<>` differs from everything but `<>`. */
function bool: '!='($T: x, $T: y) :: native;
function bool: '!='(opt $T: x, opt $T: y);
function var bool: '!='(any $T: x, any $T: y) :: native;
function var bool: '!='(var int: x, float: y);
function var bool: '!='(float: x, var int: y);
function bool: '!='(int: x, float: y);
function bool: '!='(float: x, int: y);
/** True when the arrays `x` and `y` differ in some element. */
function bool: '!='(array [$U] of $T: x, array [$U] of $T: y);
function bool: '!='(array [$U] of opt $T: x, array [$U] of opt $T: y);
function var bool: '!='(array [$U] of var $T: x, array [$U] of var $T: y);
function var bool: '!='(array [$U] of var opt $T: x, array [$U] of var opt $T: y);

/** True when `x` comes strictly before `y` in dictionary order. */
test lex_less(array [int] of $T: x, array [int] of $T: y);
define test lex_less(array [int] of $T: x, array [int] of $T: y) =
  let { int: shared = min(length(x), length(y)) } in
  ([array1d(x)[i] | i in 1..shared], length(x)) < ([array1d(y)[i] | i in 1..shared], length(y));

/** True when `x` equals `y` or comes before it in dictionary order. */
test lex_lesseq(array [int] of $T: x, array [int] of $T: y);
define test lex_lesseq(array [int] of $T: x, array [int] of $T: y) =
  let { int: shared = min(length(x), length(y)) } in
  ([array1d(x)[i] | i in 1..shared], length(x)) <= ([array1d(y)[i] | i in 1..shared], length(y));

test matching_index_sets(array [$U] of any $T: x, array [$U] of any $T: y);
define test matching_index_sets(array [$U] of any $T: x, array [$U] of any $T: y) = index_sets_agree(x, y);

function string: show_index_sets(array [$U] of any $T: x) :: native;
