% Built-ins for option types: testing for absence and extracting values.

%% stdlib/stdlib_opt.mzn
/** The value of `x` without its `opt`, element by element for arrays; meaningful only where `x` occurs. */
function $$T: deopt(opt $$T: x) :: native;
function $T: deopt(opt $T: x) :: native;
function array [$$U] of $$T: deopt(array [$$U] of opt $$T: x);
function array [$$U] of $T: deopt(array [$$U] of opt $T: x);
function var $T: deopt(var $T: x);
function $T: deopt($T: x);
function array [$U] of var $T: deopt(array [$U] of var $T: x);
function array [$$U] of var bool: deopt(array [$$U] of var opt bool: x);
function array [$$U] of var $$E: deopt(array [$$U] of var opt $$E: x);
function array [$$U] of var float: deopt(array [$$U] of var opt float: x);
function var bool: deopt(var opt bool: x);
function var $$E: deopt(var opt $$E: x);
function var float: deopt(var opt float: x);

/** True when `x` has a value, that is, when it is not `<>`. */
test occurs($T: x);
test occurs(var $T: x);
test occurs(set of $$T: x);
test occurs(var set of $$T: x);
test occurs(opt $T: x) :: native;
function var bool: occurs(var opt bool: x);
function var bool: occurs(var opt $$E: x);
function var bool: occurs(var opt float: x);

/** True when `x` is `<>`. */
test absent($T: x);
test absent(var $T: x);
test absent(set of $$T: x);
test absent(var set of $$T: x);
test absent(opt $T: x);
predicate absent(var opt bool: x);
function var bool: absent(var opt $$E: x);
function var bool: absent(var opt float: x);

function bool: occurs_bool(opt bool: x);
function bool: occurs_bool(var bool: x);
function var bool: occurs_bool(var opt bool: x);

function bool: deopt_bool(opt bool: x);
function var bool: deopt_bool(var bool: x);
function var bool: deopt_bool(var opt bool: x);

function tuple(var bool, var bool): opt_internal_bool(var opt bool: x);

predicate mzn_reverse_map_var(var opt bool: x);
predicate mzn_reverse_map_var(var opt int: x);
predicate mzn_reverse_map_var(var opt float: x);

function bool: occurs_int(opt int: x);
function bool: occurs_int(var int: x);
function var bool: occurs_int(var opt int: x);
function var bool: occurs_int(var opt bool: x);
function bool: occurs_int(opt bool: x);
function bool: occurs_int(var bool: x);

function int: deopt_int(opt int: x);
function var int: deopt_int(var int: x);
function var int: deopt_int(var opt int: x);
function var bool: deopt_int(var opt bool: x);
function var bool: deopt_int(var bool: x);
function bool: deopt_int(opt bool: x);

/** Whether 0 may be a real value of `x`, so that a 0 from `deopt(x)` need not mean absence. */
function bool: had_zero(var opt $$E: x);
function bool: had_zero(opt $$E: x);
function bool: had_zero(array [int] of var opt $$E: x);
define function bool: had_zero(opt int: x) = x = 0;
define function bool: had_zero(array [int] of var opt int: x) = exists(each in fix(x))(each = 0);

function bool: mzn_had_zero(var opt int: x);

function tuple(var bool, var int): opt_internal_int(var opt int: x);

function var int: objective_deopt_(var opt int: x, bool: direction);

function bool: occurs_float(opt float: x);
function bool: occurs_float(opt int: x);
function bool: occurs_float(opt bool: x);
function bool: occurs_float(var float: x);
function var bool: occurs_float(var opt float: x);
function var bool: occurs_float(var opt int: x);
function bool: occurs_float(var int: x);
function var bool: occurs_float(var opt bool: x);
function bool: occurs_float(var bool: x);

function var float: deopt_float(var float: x);
function var float: deopt_float(var opt float: x);
function var int: deopt_float(var opt int: x);
function var int: deopt_float(var int: x);
function var bool: deopt_float(var opt bool: x);
function var bool: deopt_float(var bool: x);
function float: deopt_float(opt float: x);
function int: deopt_float(opt int: x);
function bool: deopt_float(opt bool: x);

function tuple(var bool, var float): opt_internal_float(var opt float: x);

function var opt $T: reverse_map_var_opt(var bool: b, var $T: dx) :: native :: output_only;
function opt $T: reverse_map_var_opt(bool: b, $T: dx);
