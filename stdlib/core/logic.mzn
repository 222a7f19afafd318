% Boolean connectives and quantifiers.

%% stdlib/stdlib_logic.mzn
/** Conjunction: true when both `x` and `y` hold. */
function bool: '/\'(bool: x, bool: y) :: native;
function bool: '/\'(opt bool: x, opt bool: y);
function var bool: '/\'(var bool: x, var bool: y) :: native;
function var bool: '/\'(var opt bool: x, var opt bool: y);

/** Disjunction: true when at least one of `x` and `y` holds. */
function bool: '\/'(bool: x, bool: y) :: native;
function bool: '\/'(opt bool: x, opt bool: y);
function var bool: '\/'(var bool: x, var bool: y) :: native;
function var bool: '\/'(var opt bool: x, var opt bool: y);

/** Implication: if `x` holds then `y` must too. */
function bool: '->'(bool: x, bool: y) :: native;
function bool: '->'(opt bool: x, opt bool: y);
function var bool: '->'(var bool: x, var bool: y) :: native;
function var bool: '->'(var opt bool: x, var opt bool: y);

/** Reverse implication: if `y` holds then `x` must too. */
function bool: '<-'(bool: x, bool: y) :: native;
function bool: '<-'(opt bool: x, opt bool: y);
function var bool: '<-'(var bool: x, var bool: y) :: native;
function var bool: '<-'(var opt bool: x, var opt bool: y);

/** Equivalence: true when `x` and `y` are both true or both false. */
function bool: '<->'(bool: x, bool: y) :: native;
function bool: '<->'(opt bool: x, opt bool: y);
function var bool: '<->'(var bool: x, var bool: y) :: native;
function var bool: '<->'(var opt bool: x, var opt bool: y);

/** Exclusive or: true when exactly one of `x` and `y` holds. */
function bool: 'xor'(bool: x, bool: y) :: native;
function bool: 'xor'(opt bool: x, opt bool: y);
function var bool: 'xor'(var bool: x, var bool: y) :: native;
function var bool: 'xor'(var opt bool: x, var opt bool: y);

/** Negation: true when `x` is false. */
function bool: 'not'(bool: x) :: native;
function opt bool: 'not'(opt bool: x);
function var bool: 'not'(var bool: x) :: native;
function var opt bool: 'not'(var opt bool: x);

/** True when no element of `x` is false, and so true for an empty array. */
function bool: forall(array [$T] of bool: x) :: native;
function var bool: forall(array [$T] of var bool: x) :: native;
predicate forall(array [int] of var opt bool: x);

/** True when at least one element of `x` is true. */
function bool: exists(array [$T] of bool: x) :: native;
function var bool: exists(array [$T] of var bool: x) :: native;
predicate exists(array [int] of var opt bool: x);

/** True when an odd number of the elements of `x` are true. */
function bool: xorall(array [$T] of bool: x) :: native;
function bool: xorall(array [$T] of opt bool: x);
function var bool: xorall(array [$T] of var bool: x);
function var bool: xorall(array [$T] of var opt bool: x);
define test xorall(array [$T] of opt bool: x) =
  exists(each in array1d(x))(absent(each)) \/ sum(each in array1d(x))(deopt(each)) mod 2 = 1;

/** True when an even number of the elements of `x` are true. */
function bool: iffall(array [$T] of bool: x) :: native;
function bool: iffall(array [$T] of opt bool: x);
function var bool: iffall(array [$T] of var bool: x);
function var bool: iffall(array [$T] of var opt bool: x);
define test iffall(array [$T] of opt bool: x) =
  exists(each in array1d(x))(absent(each)) \/ sum(each in array1d(x))(deopt(each)) mod 2 = 0;

/** True when some element of `x` is true or some element of `y` is false. */
function bool: clause(array [$T] of bool: x, array [$T] of bool: y) :: native;
function bool: clause(array [$T] of opt bool: x, array [$T] of opt bool: y);
function var bool: clause(array [$T] of var bool: x, array [$T] of var bool: y) :: native;
function var bool: clause(array [$T] of var opt bool: x, array [$T] of var opt bool: y);
define test clause(array [$T] of opt bool: x, array [$T] of opt bool: y) =
  exists(each in array1d(x))(each != false) \/ exists(each in array1d(y))(each != true);

/** The opposite truth value of `b`. */
function var bool: bool_not(var bool: b) :: native;
