% Compile-time queries about the bounds, domains and annotations of variables.

%% stdlib/stdlib_reflect.mzn
/** A value that `x` is known at compile time not to go below. */
function $$E: lb(var $$E: x) :: native;
function $$E: lb(var opt $$E: x) :: native;
function float: lb(var float: x) :: native;
function float: lb(var opt float: x) :: native;
/** Values known at compile time to be in the set `x`. */
function set of $$E: lb(var set of $$E: x) :: native;
/** The known lower bound of each element of `x`. */
function array [$U] of $$E: lb(array [$U] of var $$E: x);
function array [$U] of float: lb(array [$U] of var float: x);
function array [$U] of set of $$E: lb(array [$U] of var set of $$E: x);

/** A value that `x` is known at compile time not to exceed. */
function $$E: ub(var $$E: x) :: native;
function $$E: ub(var opt $$E: x) :: native;
function float: ub(var float: x) :: native;
function float: ub(var opt float: x) :: native;
/** All the values that the set `x` might contain. */
function set of $$E: ub(var set of $$E: x) :: native;
/** The known upper bound of each element of `x`. */
function array [$U] of $$E: ub(array [$U] of var $$E: x);
function array [$U] of float: ub(array [$U] of var float: x);
function array [$U] of set of $$E: ub(array [$U] of var set of $$E: x);

/** One lower bound that holds for every element of `x`. */
function $$E: lb_array(array [$U] of var $$E: x) :: native;
function $$E: lb_array(array [$U] of var opt $$E: x) :: native;
function float: lb_array(array [$U] of var float: x) :: native;
function float: lb_array(array [$U] of var opt float: x) :: native;
/** Values known at compile time to be in every set of `x`. */
function set of $$E: lb_array(array [$U] of var set of $$E: x) :: native;

/** One upper bound that holds for every element of `x`. */
function $$E: ub_array(array [$U] of var $$E: x) :: native;
function $$E: ub_array(array [$U] of var opt $$E: x) :: native;
function float: ub_array(array [$U] of var float: x) :: native;
function float: ub_array(array [$U] of var opt float: x) :: native;
/** All the values that any set of `x` might contain. */
function set of $$E: ub_array(array [$U] of var set of $$E: x) :: native;

/** The values the variable can still take, as far as the compiler knows. */
function set of $$E: dom(var $$E: x) :: native;
function set of $$E: dom(var opt $$E: x) :: native;
function set of bool: dom(var bool: b);

/** Every value that some element of `x` might take. */
function set of $$E: dom_array(array [$T] of var $$E: x) :: native;
function set of $$E: dom_array(array [$T] of var opt $$E: x) :: native;

/** Like `dom_array`, but skips the elements known to be absent. */
function set of $$E: dom_array_occurring(array [$T] of var opt $$E: x);
define function set of int: dom_array_occurring(array [$T] of var opt int: x) = dom_array(x);

/** A range covering the domains of all elements of `x`, possibly with extra values. */
function set of $$E: dom_bounds_array(array [$T] of var $$E: x) :: native;
function set of $$E: dom_bounds_array(array [$T] of var opt $$E: x) :: native;

/** How many values `x` can still take. */
function int: dom_size(var int: x);
define function int: dom_size(var int: x) = card(dom(x));

/** True when finite lower and upper bounds are known for `x`. */
function par bool: has_bounds(var $$E: x) :: native;
function par bool: has_bounds(var float: x) :: native;

/** True when the possible members of the set `x` are known to be finite. */
function par bool: has_ub_set(var set of $$E: x) :: native;

/** The value of `x` as a parameter; it is an error if `x` is not fixed yet. */
function $T: fix(var $T: x) :: native;
function opt $T: fix(var opt $T: x) :: native;
function $T: fix($T: x);
function opt $T: fix(opt $T: x);
function array [$U] of $T: fix(array [$U] of var $T: x) :: native;
function array [$U] of opt $T: fix(array [$U] of var opt $T: x) :: native;

/** True when the value of `x` is already fully known. */
function bool: is_fixed(any $T: x) :: native;
function bool: is_fixed(array [$U] of any $T: x) :: native;

/** True when `x` carries the annotation `a`. */
function bool: has_ann(any $T: x, ann: a) :: native;

/** Attaches the annotation `a` to the declaration of the variable `x`. */
function bool: annotate(any $T: x, ann: a) :: native;

/** True when `x` and `y` refer to one variable, rather than merely having equal values. */
function bool: is_same(any $T: x, any $U: y) :: native;
