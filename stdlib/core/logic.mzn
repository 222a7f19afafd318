%% stdlib/stdlib_logic.mzn
function bool: '/\'(bool: x, bool: y) :: native;
function bool: '/\'(opt bool: x, opt bool: y);
function var bool: '/\'(var bool: x, var bool: y) :: native;
function var bool: '/\'(var opt bool: x, var opt bool: y);

function bool: '\/'(bool: x, bool: y) :: native;
function bool: '\/'(opt bool: x, opt bool: y);
function var bool: '\/'(var bool: x, var bool: y) :: native;
function var bool: '\/'(var opt bool: x, var opt bool: y);

function bool: '->'(bool: x, bool: y) :: native;
function bool: '->'(opt bool: x, opt bool: y);
function var bool: '->'(var bool: x, var bool: y) :: native;
function var bool: '->'(var opt bool: x, var opt bool: y);

function bool: '<-'(bool: x, bool: y) :: native;
function bool: '<-'(opt bool: x, opt bool: y);
function var bool: '<-'(var bool: x, var bool: y) :: native;
function var bool: '<-'(var opt bool: x, var opt bool: y);

function bool: '<->'(bool: x, bool: y) :: native;
function bool: '<->'(opt bool: x, opt bool: y);
function var bool: '<->'(var bool: x, var bool: y) :: native;
function var bool: '<->'(var opt bool: x, var opt bool: y);

function bool: 'xor'(bool: x, bool: y) :: native;
function bool: 'xor'(opt bool: x, opt bool: y);
function var bool: 'xor'(var bool: x, var bool: y) :: native;
function var bool: 'xor'(var opt bool: x, var opt bool: y);

function bool: 'not'(bool: x) :: native;
function opt bool: 'not'(opt bool: x);
function var bool: 'not'(var bool: x) :: native;
function var opt bool: 'not'(var opt bool: x);

function bool: forall(array [$T] of bool: x) :: native;
function var bool: forall(array [$T] of var bool: x) :: native;
predicate forall(array [int] of var opt bool: x);

function bool: exists(array [$T] of bool: x) :: native;
function var bool: exists(array [$T] of var bool: x) :: native;
predicate exists(array [int] of var opt bool: x);

function bool: xorall(array [$T] of bool: x) :: native;
function bool: xorall(array [$T] of opt bool: x);
function var bool: xorall(array [$T] of var bool: x);
function var bool: xorall(array [$T] of var opt bool: x);

function bool: iffall(array [$T] of bool: x) :: native;
function bool: iffall(array [$T] of opt bool: x);
function var bool: iffall(array [$T] of var bool: x);
function var bool: iffall(array [$T] of var opt bool: x);

function bool: clause(array [$T] of bool: x, array [$T] of bool: y) :: native;
function bool: clause(array [$T] of opt bool: x, array [$T] of opt bool: y);
function var bool: clause(array [$T] of var bool: x, array [$T] of var bool: y) :: native;
function var bool: clause(array [$T] of var opt bool: x, array [$T] of var opt bool: y);

function var bool: bool_not(var bool: b) :: native;
