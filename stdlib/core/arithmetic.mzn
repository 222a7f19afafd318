% Arithmetic operators, aggregates and mathematical functions.

%% stdlib/stdlib_math.mzn
/** Adds `x` and `y`. */
function int: '+'(int: x, int: y) :: native;
function var int: '+'(var int: x, var int: y) :: native;
function float: '+'(float: x, float: y) :: native;
function var float: '+'(var float: x, var float: y) :: native;
/** Adds `x` and `y`, counting an absent operand as 0. */
function var int: '+'(var opt int: x, var opt int: y);
function int: '+'(opt int: x, opt int: y);
function var float: '+'(var opt float: x, var opt float: y);
function float: '+'(opt float: x, opt float: y);

/** Subtracts `y` from `x`. */
function int: '-'(int: x, int: y) :: native;
function var int: '-'(var int: x, var int: y) :: native;
function float: '-'(float: x, float: y) :: native;
function var float: '-'(var float: x, var float: y) :: native;
/** Subtracts `y` from `x`; an absent `y` counts as 0, and an absent `x` gives `<>`. */
function var opt int: '-'(var opt int: x, var opt int: y);
function var int: '-'(var int: x, var opt int: y);
function var opt float: '-'(var opt float: x, var opt float: y);
function var float: '-'(var float: x, var opt float: y);
function opt int: '-'(opt int: x, opt int: y);
function int: '-'(int: x, opt int: y);
function opt float: '-'(opt float: x, opt float: y);
function float: '-'(float: x, opt float: y);
/** Flips the sign of `x`. */
function int: '-'(int: x) :: native;
function var int: '-'(var int: x) :: native;
function float: '-'(float: x) :: native;
function var float: '-'(var float: x) :: native;
function opt int: '-'(opt int: x);
function var opt int: '-'(var opt int: x);
function opt float: '-'(opt float: x);
function var opt float: '-'(var opt float: x);

/** Adds `x` and `y`, giving `<>` if either is absent. */
function var opt int: '~+'(var opt int: x, var opt int: y);
function opt int: '~+'(opt int: x, opt int: y);
function var opt float: '~+'(var opt float: x, var opt float: y);

/** Subtracts `y` from `x`, giving `<>` if either is absent. */
function var opt int: '~-'(var opt int: x, var opt int: y);
function opt int: '~-'(opt int: x, opt int: y);
function var opt float: '~-'(var opt float: x, var opt float: y);

/** Multiplies `x` by `y`, giving `<>` if either is absent. */
function var opt int: '~*'(var opt int: x, var opt int: y);
function opt int: '~*'(opt int: x, opt int: y);
function var opt float: '~*'(var opt float: x, var opt float: y);

/** Multiplies `x` by `y`. */
function int: '*'(int: x, int: y) :: native;
function var int: '*'(var int: x, var int: y) :: native;
/** Multiplies `x` by `y`, counting an absent operand as 1. */
function var int: '*'(var opt int: x, var opt int: y);
function int: '*'(opt int: x, opt int: y);
function var float: '*'(var opt float: x, var opt float: y);
function float: '*'(opt float: x, opt float: y);
/** Multiplies `x` by `y`. */
function float: '*'(float: x, float: y) :: native;
function var float: '*'(var float: x, var float: y) :: native;

/** Raises `x` to the power `y`. */
function int: '^'(int: x, int: y) :: native;
function var int: '^'(var int: x, var int: y) :: native;
function float: '^'(float: x, float: y) :: native;
function var float: '^'(var float: x, var float: y) :: native;

/** Divides the integer `x` by `y`, rounding towards zero. */
function int: 'div'(int: x, int: y) :: native;
function var int: 'div'(var int: x, var int: y);
/** Integer division in which an absent `y` counts as 1, and an absent `x` gives `<>`. */
function var opt int: 'div'(var opt int: x, var opt int: y);
function var int: 'div'(var int: x, var opt int: y);
function opt int: 'div'(opt int: x, opt int: y);
function int: 'div'(int: x, opt int: y);

/** Divides the integer `x` by `y`, giving `<>` if either is absent. */
function var opt int: '~div'(var opt int: x, var opt int: y);
function opt int: '~div'(opt int: x, opt int: y);

/** What is left over after `x div y`; it takes the sign of `x`. */
function int: 'mod'(int: x, int: y) :: native;
function var int: 'mod'(var int: x, var int: y);
/** What is left over after `x div y`, or `<>` if either is absent. */
function var opt int: 'mod'(var opt int: x, var opt int: y);
function opt int: 'mod'(opt int: x, opt int: y);

/** Divides the float `x` by `y`. */
function float: '/'(float: x, float: y) :: native;
function var float: '/'(var float: x, var float: y);
/** Float division in which an absent `y` counts as 1, and an absent `x` gives `<>`. */
function var opt float: '/'(var opt float: x, var opt float: y);
function var float: '/'(var float: x, var opt float: y);
function opt float: '/'(opt float: x, opt float: y);
function float: '/'(float: x, opt float: y);

/** Divides the float `x` by `y`, giving `<>` if either is absent. */
function var opt float: '~/'(var opt float: x, var opt float: y);
function opt float: '~/'(opt float: x, opt float: y);

/** How many elements of `xs` are true. */
function int: count(array [$T] of bool: xs);
function var int: count(array [$T] of var bool: xs);
function var int: count(array [$T] of var opt bool: xs);

/** Adds up the elements of `x`, skipping absent ones; 0 for an empty array. */
function int: sum(array [$T] of int: x) :: native;
function var int: sum(array [$T] of var int: x) :: native;
function float: sum(array [$T] of float: x) :: native;
function var float: sum(array [$T] of var float: x) :: native;
function var int: sum(array [int] of var opt int: x);
function int: sum(array [int] of opt int: x);
function var float: sum(array [int] of var opt float: x);
function float: sum(array [int] of opt float: x);

/** Multiplies the elements of `x` together, skipping absent ones; 1 for an empty array. */
function int: product(array [$T] of int: x) :: native;
function var int: product(array [$T] of var int: x);
function float: product(array [$T] of float: x) :: native;
function var float: product(array [$T] of var float: x);
function int: product(array [$T] of opt int: x);
function var int: product(array [$T] of var opt int: x);
function float: product(array [$T] of opt float: x);
function var float: product(array [$T] of var opt float: x);

/** The lesser of `x` and `y`. */
function $T: min($T: x, $T: y) :: native;
function var $$T: min(var $$T: x, var $$T: y);
function var float: min(var float: x, var float: y);
/** The least element of the array `x`, skipping absent ones. */
function $T: min(array [$U] of par $T: x) :: native;
function $$T: min(array [$X] of opt $$T: x);
function float: min(array [$X] of opt float: x);
function var $$T: min(array [$U] of var $$T: x);
function var float: min(array [$U] of var float: x);
function var $$T: min(array [$X] of var opt $$T: x);
function var float: min(array [$X] of var opt float: x);
/** The least member of the set `s`. */
function $$E: min(set of $$E: s) :: native;

/** The least element of `x` that occurs, or `<>` if none does. */
function opt $$T: min_weak(array [$X] of opt $$T: x);
function opt float: min_weak(array [$X] of opt float: x);
function var opt $$T: min_weak(array [$X] of var opt $$T: x);
function var opt float: min_weak(array [$X] of var opt float: x);
define function opt $T: min_weak(array [$X] of opt $T: x) =
  let { any: present = [deopt(each) | each in array1d(x) where occurs(each)] } in
  if length(present) = 0 then <> else min(present) endif;

/** The greater of `x` and `y`. */
function $T: max($T: x, $T: y) :: native;
function var float: max(var float: x, var float: y);
/** The greatest element of the array `x`, skipping absent ones. */
function $T: max(array [$U] of $T: x) :: native;
/** The greater of `x` and `y`. */
function var $$T: max(var $$T: x, var $$T: y);
/** The greatest element of the array `x`, skipping absent ones. */
function $$T: max(array [$X] of opt $$T: x);
function float: max(array [$X] of opt float: x);
function var $$T: max(array [$U] of var $$T: x);
function var float: max(array [$U] of var float: x);
function var $$T: max(array [$X] of var opt $$T: x);
function var float: max(array [$X] of var opt float: x);
/** The greatest member of the set `s`. */
function $$E: max(set of $$E: s) :: native;

/** The greatest element of `x` that occurs, or `<>` if none does. */
function opt $$T: max_weak(array [$X] of opt $$T: x);
function opt float: max_weak(array [$X] of opt float: x);
function var opt $$T: max_weak(array [$X] of var opt $$T: x);
function var opt float: max_weak(array [$X] of var opt float: x);
define function opt $T: max_weak(array [$X] of opt $T: x) =
  let { any: present = [deopt(each) | each in array1d(x) where occurs(each)] } in
  if length(present) = 0 then <> else max(present) endif;

/** The first index at which `xs` has its least value. */
function $$E: arg_min(array [$$E] of bool: xs) :: native;
function $$E: arg_min(array [$$E] of $$T: xs) :: native;
function $$E: arg_min(array [$$E] of float: xs) :: native;
define function $$E: arg_min(array [$$E] of $T: xs) =
  let { any: least = min(xs) } in min(i in index_set(xs) where xs[i] = least)(i);

/** The first index at which `xs` has its greatest value. */
function $$E: arg_max(array [$$E] of bool: xs) :: native;
function $$E: arg_max(array [$$E] of $$T: xs) :: native;
function $$E: arg_max(array [$$E] of float: xs) :: native;
define function $$E: arg_max(array [$$E] of $T: xs) =
  let { any: greatest = max(xs) } in min(i in index_set(xs) where xs[i] = greatest)(i);

/** The magnitude of `x`, without its sign. */
function int: abs(int: x) :: native;
function var int: abs(var int: x);
function opt int: abs(opt int: x);
function var opt int: abs(var opt int: x);
function float: abs(float: x) :: native;
function var float: abs(var float: x);
function opt float: abs(opt float: x);
function var opt float: abs(var opt float: x);

/** The square root of `x`. */
function float: sqrt(float: x) :: native;
function var float: sqrt(var float: x);
function opt float: sqrt(opt float: x);
function var opt float: sqrt(var opt float: x);

/** Raises `x` to the power `y`, like `x ^ y`. */
function int: pow(int: x, int: y) :: native;
function var int: pow(var int: x, int: y);
function var int: pow(var int: x, var int: y);
function float: pow(float: x, float: y) :: native;
function var float: pow(var float: x, var float: y);

/** Raises Euler's number e to the power `x`. */
function float: exp(float: x) :: native;
function var float: exp(var float: x);
function opt float: exp(opt float: x);
function var opt float: exp(var opt float: x);

/** The natural logarithm of `x`. */
function float: ln(float: x) :: native;
function var float: ln(var float: x);
function opt float: ln(opt float: x);
function var opt float: ln(var opt float: x);

/** The base-10 logarithm of `x`. */
function float: log10(float: x) :: native;
function var float: log10(var float: x);
function opt float: log10(opt float: x);
function var opt float: log10(var opt float: x);

/** The base-2 logarithm of `x`. */
function float: log2(float: x) :: native;
function var float: log2(var float: x);
function opt float: log2(opt float: x);
function var opt float: log2(var opt float: x);

/** The logarithm of `y` in base `x`; the base comes first. */
function float: log(float: x, float: y) :: native;
define function float: log(float: x, float: y) = ln(y) / ln(x);

/** The sine of the angle `x`, given in radians. */
function float: sin(float: x) :: native;
function var float: sin(var float: x);
function opt float: sin(opt float: x);
function var opt float: sin(var opt float: x);

/** The cosine of the angle `x`, given in radians. */
function float: cos(float: x) :: native;
function var float: cos(var float: x);
function opt float: cos(opt float: x);
function var opt float: cos(var opt float: x);

/** The tangent of the angle `x`, given in radians. */
function float: tan(float: x) :: native;
function var float: tan(var float: x);
function opt float: tan(opt float: x);
function var opt float: tan(var opt float: x);

/** The angle, in radians, whose sine is `x`. */
function float: asin(float: x) :: native;
function var float: asin(var float: x);
function opt float: asin(opt float: x);
function var opt float: asin(var opt float: x);

/** The angle, in radians, whose cosine is `x`. */
function float: acos(float: x) :: native;
function var float: acos(var float: x);
function opt float: acos(opt float: x);
function var opt float: acos(var opt float: x);

/** The angle, in radians, whose tangent is `x`. */
function float: atan(float: x) :: native;
function var float: atan(var float: x);
function opt float: atan(opt float: x);
function var opt float: atan(var opt float: x);

/** The hyperbolic sine of `x`. */
function float: sinh(float: x) :: native;
function var float: sinh(var float: x);
function opt float: sinh(opt float: x);
function var opt float: sinh(var opt float: x);

/** The hyperbolic cosine of `x`. */
function float: cosh(float: x) :: native;
function var float: cosh(var float: x);
function opt float: cosh(opt float: x);
function var opt float: cosh(var opt float: x);

/** The hyperbolic tangent of `x`. */
function float: tanh(float: x) :: native;
function var float: tanh(var float: x);
function opt float: tanh(opt float: x);
function var opt float: tanh(var opt float: x);

/** The number whose hyperbolic sine is `x`. */
function float: asinh(float: x) :: native;
function var float: asinh(var float: x);
function opt float: asinh(opt float: x);
function var opt float: asinh(var opt float: x);

/** The number whose hyperbolic cosine is `x`. */
function float: acosh(float: x) :: native;
function var float: acosh(var float: x);
function opt float: acosh(opt float: x);
function var opt float: acosh(var opt float: x);

/** The number whose hyperbolic tangent is `x`. */
function float: atanh(float: x) :: native;
function var float: atanh(var float: x);
function opt float: atanh(opt float: x);
function var opt float: atanh(var opt float: x);
