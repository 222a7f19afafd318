%% stdlib/stdlib_set.mzn
function bool: 'in'($$E: x, set of $$E: y) :: native;
function var bool: 'in'(var $$E: x, set of $$E: y) :: native;
function var bool: 'in'(var $$E: x, var set of $$E: y) :: native;
function var bool: 'in'(var opt $$E: x, set of $$E: y);
function bool: 'in'(opt $$E: x, set of $$E: y);
function var bool: 'in'(var opt $$E: x, var set of $$E: y);
function bool: 'in'(float: x, set of float: y) :: native;
function var bool: 'in'(var float: x, set of float: y) :: native;
function bool: 'in'(opt float: x, set of float: y);
function var bool: 'in'(var opt float: x, set of float: y);

function bool: 'subset'(set of $T: x, set of $T: y) :: native;
function var bool: 'subset'(var set of $$E: x, var set of $$E: y) :: native;

function bool: 'superset'(set of $T: x, set of $T: y) :: native;
function var bool: 'superset'(var set of $$E: x, var set of $$E: y) :: native;

function set of $T: 'union'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'union'(var set of $$T: x, var set of $$T: y) :: native;

function set of $T: 'intersect'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'intersect'(var set of $$T: x, var set of $$T: y) :: native;

function set of $T: 'diff'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'diff'(var set of $$T: x, var set of $$T: y) :: native;

function set of $T: 'symdiff'(set of $T: x, set of $T: y) :: native;
function var set of $$T: 'symdiff'(var set of $$T: x, var set of $$T: y) :: native;

function set of $$E: '..'($$E: a, $$E: b) :: native;
function set of float: '..'(float: a, float: b) :: native;
function set of bool: '..'(bool: a, bool: b);
function set of int: '..'();
function set of $$E: '..'(set of $$E: s);
function var set of $$E: '..'(var $$E: a, var $$E: b);

function set of $$E: '..<'($$E: a, $$E: b);
function set of int: '..<'();
function set of $$E: '..<'(set of $$E: s);

function set of $$E: '<..'($$E: a, $$E: b);
function set of int: '<..'();
function set of $$E: '<..'(set of $$E: s);

function set of $$E: '<..<'($$E: a, $$E: b);
function set of int: '<..<'();
function set of $$E: '<..<'(set of $$E: s);

function set of $$E: '..o'($$E: a);

function set of $$E: '..<o'($$E: a);

function set of $$E: '<..o'($$E: a);

function set of $$E: '<..<o'($$E: a);

function set of $$E: 'o..'($$E: a);

function set of $$E: 'o..<'($$E: a);

function set of $$E: 'o<..'($$E: a);

function set of $$E: 'o<..<'($$E: a);

function int: card(set of $T: x) :: native;
function var int: card(var set of $$E: x);

function set of $U: array_union(array [$T] of set of $U: x) :: native;
function var set of $$E: array_union(array [$T] of var set of $$E: x);

function set of $U: array_intersect(array [$T] of set of $U: x) :: native;
function var set of $$E: array_intersect(array [$T] of var set of $$E: x);

function var set of $$E: array_intersect_t(array [$T] of var set of $$E: x);

function var $$E: min(var set of $$E: s) :: native;

function var $$E: max(var set of $$E: s) :: native;

predicate set_in(var float: x, set of float: S);

function array [int] of $$E: set_to_ranges(set of $$E: S) :: native;
function array [int] of float: set_to_ranges(set of float: S) :: native;
function array [int] of bool: set_to_ranges(set of bool: S);

function array [int] of $$E: set_to_sparse_inverse(set of $$E: S) :: native;

function array [int] of var opt $$E: set2iter(var set of $$E: s) :: native;
