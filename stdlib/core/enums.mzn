% Built-ins that create, step through and convert to enumerated types.

%% stdlib/stdlib_enum.mzn
/** Defines an enum of `n` values that have no names. */
function set of int: anon_enum(int: n);
function set of int: anon_enum(array [int] of string: x) :: native;

function set of int: anon_enum_set(set of int: S);
define function set of int: anon_enum_set(set of int: S) = 1..card(S);

/** All the values of the enum that `x` belongs to. */
function set of $$E: enum_of(var opt $$E: x) :: native;
function set of $$E: enum_of(var set of $$E: x) :: native;
function set of $$E: enum_of(array [$T] of var opt $$E: x) :: native;
function set of $$E: enum_of(array [$T] of var set of $$E: x) :: native;

function set of $$E: enum_of_internal(set of $$E: e);

function $$E: to_enum_internal(set of $$E: X, int: x) :: native;
function opt $$E: to_enum_internal(set of $$E: X, opt int: x) :: native;
function var $$E: to_enum_internal(set of $$E: X, var int: x) :: native;
function var opt $$E: to_enum_internal(set of $$E: X, var opt int: x) :: native;
function array [int] of $$E: to_enum_internal(set of $$E: X, array [int] of int: x) :: native;
function array [int] of opt $$E: to_enum_internal(set of $$E: X, array [int] of opt int: x) :: native;
function array [int] of var $$E: to_enum_internal(set of $$E: X, array [int] of var int: x) :: native;
function array [int] of var opt $$E: to_enum_internal(set of $$E: X, array [int] of var opt int: x) :: native;

/** The value that follows `x` in its enum; undefined for the last one. */
function $$E: enum_next($$E: x);
function opt $$E: enum_next(opt $$E: x);
function var $$E: enum_next(var $$E: x);
function var opt $$E: enum_next(var opt $$E: x);
/** The value that follows `x` in the enum `e`; undefined for the last one. */
function $$E: enum_next(set of $$E: e, $$E: x) :: native;
function opt $$E: enum_next(set of $$E: e, opt $$E: x);
function var $$E: enum_next(set of $$E: e, var $$E: x);
function var opt $$E: enum_next(set of $$E: e, var opt $$E: x);

/** The value that precedes `x` in its enum; undefined for the first one. */
function $$E: enum_prev($$E: x);
function opt $$E: enum_prev(opt $$E: x);
function var $$E: enum_prev(var $$E: x);
function var opt $$E: enum_prev(var opt $$E: x);
/** The value that precedes `x` in the enum `e`; undefined for the first one. */
function $$E: enum_prev(set of $$E: e, $$E: x) :: native;
function opt $$E: enum_prev(set of $$E: e, opt $$E: x);
function var $$E: enum_prev(set of $$E: e, var $$E: x);
function var opt $$E: enum_prev(set of $$E: e, var opt $$E: x);

/** The value at position `x` of the enum `X`, element by element for sets and arrays. */
function $$E: to_enum(set of $$E: X, int: x) :: native;
function opt $$E: to_enum(set of $$E: X, opt int: x);
function var $$E: to_enum(set of $$E: X, var int: x);
function var opt $$E: to_enum(set of $$E: X, var opt int: x);
function array [$U] of $$E: to_enum(set of $$E: X, array [$U] of int: x);
function array [$U] of opt $$E: to_enum(set of $$E: X, array [$U] of opt int: x);
function array [$U] of var $$E: to_enum(set of $$E: X, array [$U] of var int: x);
function array [$U] of var opt $$E: to_enum(set of $$E: X, array [$U] of var opt int: x);
function set of $$E: to_enum(set of $$E: X, set of int: x);
function var set of $$E: to_enum(set of $$E: X, var set of int: x);
function array [$U] of set of $$E: to_enum(set of $$E: X, array [$U] of set of int: x);
function array [$U] of var set of $$E: to_enum(set of $$E: X, array [$U] of var set of int: x);
