%% stdlib/stdlib_reflect.mzn
function $$E: lb(var $$E: x) :: native;
function $$E: lb(var opt $$E: x) :: native;
function float: lb(var float: x) :: native;
function float: lb(var opt float: x) :: native;
function set of $$E: lb(var set of $$E: x) :: native;
function array [$U] of $$E: lb(array [$U] of var $$E: x);
function array [$U] of float: lb(array [$U] of var float: x);
function array [$U] of set of $$E: lb(array [$U] of var set of $$E: x);

function $$E: ub(var $$E: x) :: native;
function $$E: ub(var opt $$E: x) :: native;
function float: ub(var float: x) :: native;
function float: ub(var opt float: x) :: native;
function set of $$E: ub(var set of $$E: x) :: native;
function array [$U] of $$E: ub(array [$U] of var $$E: x);
function array [$U] of float: ub(array [$U] of var float: x);
function array [$U] of set of $$E: ub(array [$U] of var set of $$E: x);

function $$E: lb_array(array [$U] of var $$E: x) :: native;
function $$E: lb_array(array [$U] of var opt $$E: x) :: native;
function float: lb_array(array [$U] of var float: x) :: native;
function float: lb_array(array [$U] of var opt float: x) :: native;
function set of $$E: lb_array(array [$U] of var set of $$E: x) :: native;

function $$E: ub_array(array [$U] of var $$E: x) :: native;
function $$E: ub_array(array [$U] of var opt $$E: x) :: native;
function float: ub_array(array [$U] of var float: x) :: native;
function float: ub_array(array [$U] of var opt float: x) :: native;
function set of $$E: ub_array(array [$U] of var set of $$E: x) :: native;

function set of $$E: dom(var $$E: x) :: native;
function set of $$E: dom(var opt $$E: x) :: native;
function set of bool: dom(var bool: b);

function set of $$E: dom_array(array [$T] of var $$E: x) :: native;
function set of $$E: dom_array(array [$T] of var opt $$E: x) :: native;

function set of $$E: dom_array_occurring(array [$T] of var opt $$E: x);

function set of $$E: dom_bounds_array(array [$T] of var $$E: x) :: native;
function set of $$E: dom_bounds_array(array [$T] of var opt $$E: x) :: native;

function int: dom_size(var int: x);

function par bool: has_bounds(var $$E: x) :: native;
function par bool: has_bounds(var float: x) :: native;

function par bool: has_ub_set(var set of $$E: x) :: native;

function $T: fix(var $T: x) :: native;
function opt $T: fix(var opt $T: x) :: native;
function $T: fix($T: x);
function opt $T: fix(opt $T: x);
function array [$U] of $T: fix(array [$U] of var $T: x) :: native;
function array [$U] of opt $T: fix(array [$U] of var opt $T: x) :: native;

function bool: is_fixed(any $T: x) :: native;
function bool: is_fixed(array [$U] of any $T: x) :: native;

function bool: has_ann(any $T: x, ann: a) :: native;

function bool: annotate(any $T: x, ann: a) :: native;

function bool: is_same(any $T: x, any $U: y) :: native;
