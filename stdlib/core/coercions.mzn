% Conversions between types, and the `default` operator.

%% stdlib/stdlib_coercion.mzn
/** Rounds `x` up to an integer. */
function int: ceil(float: x) :: native;
function var int: ceil(var float: x);

/** Rounds `x` down to an integer. */
function int: floor(float: x) :: native;
function var int: floor(var float: x);

/** The integer closest to `x`. */
function int: round(float: x) :: native;
function var int: round(var float: x);

/** Maps false to 0 and true to 1, element by element for sets and arrays. */
function int: bool2int(bool: x) :: native;
function opt int: bool2int(opt bool: x);
function var opt int: bool2int(var opt bool: x);
function var int: bool2int(var bool: x) :: native;
function array [$T] of var int: bool2int(array [$T] of var bool: x) :: native;
function set of int: bool2int(set of bool: b);
function array [$T] of int: bool2int(array [$T] of bool: x);
function array [$T] of set of int: bool2int(array [$T] of set of bool: x);
function array [$T] of var int: bool2int(array [$T] of var bool: x);
function array [$T] of opt int: bool2int(array [$T] of opt bool: x);
function array [$T] of var opt int: bool2int(array [$T] of var opt bool: x);

/** Maps false to 0.0 and true to 1.0, element by element for arrays. */
function float: bool2float(bool: x);
function opt float: bool2float(opt bool: x);
function array [$T] of float: bool2float(array [$T] of bool: x);
function array [$T] of var float: bool2float(array [$T] of var bool: x);
function var float: bool2float(var bool: x);
function var opt float: bool2float(var opt bool: x);
function array [$T] of opt float: bool2float(array [$T] of opt bool: x);
function array [$T] of var opt float: bool2float(array [$T] of var opt bool: x);

/** The same number as a float, element by element for arrays. */
function float: int2float(int: x) :: native;
function opt float: int2float(opt int: x);
function var float: int2float(var int: x) :: native;
function var opt float: int2float(var opt int: x);
function array [$T] of float: int2float(array [$T] of int: x);
function array [$T] of opt float: int2float(array [$T] of opt int: x);
function array [$T] of var float: int2float(array [$T] of var int: x);
function array [$T] of var opt float: int2float(array [$T] of var opt int: x);

/** The members of `x` as an array, in ascending order. */
function array [int] of $$E: set2array(set of $$E: x) :: native;

/** The value of `x`, falling back to `y` when `x` is absent or undefined. */
function $T: 'default'(opt $T: x, $T: y) :: native;
function opt $T: 'default'(opt $T: x, opt $T: y) :: native;
function var $T: 'default'(var opt $T: x, var $T: y) :: native;
function var opt $T: 'default'(var opt $T: x, var opt $T: y) :: native;
function array [$U] of $T: 'default'(array [$U] of $T: x, array [$U] of $T: y) :: native;
function array [$U] of opt $T: 'default'(array [$U] of opt $T: x, array [$U] of opt $T: y) :: native;
function array [$U] of var $T: 'default'(array [$U] of var $T: x, array [$U] of var $T: y) :: native;
function array [$U] of var opt $T: 'default'(array [$U] of var opt $T: x, array [$U] of var opt $T: y) :: native;
function set of $$E: 'default'(set of $$E: x, set of $$E: y) :: native;
function var set of $$E: 'default'(var set of $$E: x, var set of $$E: y) :: native;
function set of $T: 'default'(opt set of $T: x, set of $T: y) :: native;
function opt set of $T: 'default'(opt set of $T: x, opt set of $T: y) :: native;

/** Replaces each enum value in `x` by its integer position in the enum. */
function int: enum2int($$E: x) :: native;
function var int: enum2int(var $$E: x) :: native;
function opt int: enum2int(opt $$E: x) :: native;
function var opt int: enum2int(var opt $$E: x) :: native;
function opt set of int: enum2int(opt set of $$E: x) :: native;
function set of int: enum2int(set of $$E: x) :: native;
function var set of int: enum2int(var set of $$E: x) :: native;
function array [$X] of int: enum2int(array [$X] of $$E: x) :: native;
function array [$X] of var int: enum2int(array [$X] of var $$E: x) :: native;
function array [$X] of opt int: enum2int(array [$X] of opt $$E: x) :: native;
function array [$X] of var opt int: enum2int(array [$X] of var opt $$E: x) :: native;
function array [$X] of opt set of int: enum2int(array [$X] of opt set of $$E: x) :: native;
function array [$X] of set of int: enum2int(array [$X] of set of $$E: x) :: native;
function array [$X] of var set of int: enum2int(array [$X] of var set of $$E: x) :: native;

/** The array `x` with plain integers in place of its enum indices. */
function array [int] of any $T: index2int(array [$$E] of any $T: x) :: native;
function array [int, int] of any $T: index2int(array [$$E, $$F] of any $T: x) :: native;
function array [int, int, int] of any $T: index2int(array [$$E, $$F, $$G] of any $T: x) :: native;
function array [int, int, int, int] of any $T: index2int(array [$$E, $$F, $$G, $$H] of any $T: x) :: native;
function array [int, int, int, int, int] of any $T: index2int(array [$$E, $$F, $$G, $$H, $$I] of any $T: x) :: native;
function array [int, int, int, int, int, int] of any $T: index2int(array [$$E, $$F, $$G, $$H, $$I, $$J] of any $T: x) :: native;
