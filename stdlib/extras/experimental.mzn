%% experimental/all.mzn
include "experimental/assume.mzn";
include "experimental/on_restart.mzn";

%% experimental/assume/fzn_assume.mzn
predicate fzn_assume(array [int] of var bool: b);

%% experimental/assume.mzn
include "experimental/assume/fzn_assume.mzn";

predicate assume(array [int] of var bool: b);

%% experimental/blackbox/fzn_blackbox.mzn
predicate fzn_blackbox(list of var int: int_input, list of var float: float_input, list of var int: int_output, list of var float: float_output);

%% experimental/blackbox/fzn_blackbox_bounds.mzn
predicate fzn_blackbox_bounds(list of var int: int_input, list of var float: float_input, list of int: flat_reason);

%% experimental/blackbox.mzn
include "experimental/blackbox/fzn_blackbox.mzn";
include "experimental/blackbox/fzn_blackbox_bounds.mzn";

annotation blackbox_exec(string: executable, list of string: args);
function ann: blackbox_exec(string: executable);

annotation blackbox_dll(string: library, list of string: args);
function ann: blackbox_dll(string: library);

function string: mzn_resolve_blackbox_source(string: name, bool: is_library) :: native;

annotation minizinc_value_propagator;

annotation minizinc_bounds_propagator;

predicate blackbox(list of var int: int_input, list of var float: float_input, list of var int: int_output, list of var float: float_output);

enum PropBnd = {PR_LB, PR_UB};

function list of int: blackbox_flatten_literals(list of tuple(int, PropBnd): literals);

predicate blackbox_bounds(list of var int: int_input, list of var float: float_input, list of tuple(int, list of tuple(int, PropBnd), list of tuple(int, PropBnd)): reason);

function list of tuple(int, list of tuple(int, PropBnd), list of tuple(int, PropBnd)): blackbox_default_reason(int: n);

%% experimental/on_restart/fzn_on_restart_complete.mzn
predicate fzn_on_restart_complete(var bool: marker);

%% experimental/on_restart/fzn_on_restart_last_val_bool.mzn
predicate fzn_on_restart_last_val_bool(var bool: input, var bool: out);

%% experimental/on_restart/fzn_on_restart_last_val_float.mzn
predicate fzn_on_restart_last_val_float(var float: input, var float: out);

%% experimental/on_restart/fzn_on_restart_last_val_int.mzn
predicate fzn_on_restart_last_val_int(var int: input, var int: out);

%% experimental/on_restart/fzn_on_restart_last_val_set.mzn
include "experimental/on_restart.mzn";

predicate fzn_on_restart_last_val_set(var set of int: input, var set of int: out);

%% experimental/on_restart/fzn_on_restart_sol_bool.mzn
predicate fzn_on_restart_sol_bool(var bool: input, var bool: out);

%% experimental/on_restart/fzn_on_restart_sol_float.mzn
predicate fzn_on_restart_sol_float(var float: input, var float: out);

%% experimental/on_restart/fzn_on_restart_sol_int.mzn
predicate fzn_on_restart_sol_int(var int: input, var int: out);

%% experimental/on_restart/fzn_on_restart_sol_set.mzn
include "experimental/on_restart.mzn";

predicate fzn_on_restart_sol_set(var set of int: input, var set of int: out);

%% experimental/on_restart/fzn_on_restart_status.mzn
predicate fzn_on_restart_status(var int: s);

%% experimental/on_restart/fzn_on_restart_uniform_float.mzn
predicate fzn_on_restart_uniform_float(float: low, float: high, var float: out);

%% experimental/on_restart/fzn_on_restart_uniform_int.mzn
predicate fzn_on_restart_uniform_int(int: low, int: high, var int: out);

%% experimental/on_restart.mzn
include "experimental/on_restart/fzn_on_restart_complete.mzn";
include "experimental/on_restart/fzn_on_restart_last_val_bool.mzn";
include "experimental/on_restart/fzn_on_restart_last_val_float.mzn";
include "experimental/on_restart/fzn_on_restart_last_val_int.mzn";
include "experimental/on_restart/fzn_on_restart_last_val_set.mzn";
include "experimental/on_restart/fzn_on_restart_sol_bool.mzn";
include "experimental/on_restart/fzn_on_restart_sol_float.mzn";
include "experimental/on_restart/fzn_on_restart_sol_int.mzn";
include "experimental/on_restart/fzn_on_restart_sol_set.mzn";
include "experimental/on_restart/fzn_on_restart_status.mzn";
include "experimental/on_restart/fzn_on_restart_uniform_float.mzn";
include "experimental/on_restart/fzn_on_restart_uniform_int.mzn";

annotation on_restart(string: pred);

enum STATUS = {START, UNKNOWN, UNSAT, SAT, OPT};

function var STATUS: status();

predicate complete();

predicate complete_reif(var bool: marker);

function var $$E: uniform_on_restart($$E: low, $$E: high);
function var $$E: uniform_on_restart(set of $$E: S);
function var float: uniform_on_restart(float: low, float: high);

function var bool: last_val(var bool: x);
function var float: last_val(var float: x);
function var $$E: last_val(var $$E: x);
function var opt $$E: last_val(var opt $$E: x);
function var set of $$E: last_val(var set of $$E: x);

function var bool: sol(var bool: x);
function var float: sol(var float: x);
function var $$E: sol(var $$E: x);
function var opt $$E: sol(var opt $$E: x);
function var set of $$E: sol(var set of $$E: x);
function array [$$E] of var bool: sol(array [$$E] of var bool: x);
function array [$$E] of var float: sol(array [$$E] of var float: x);
function array [$$E] of var $$F: sol(array [$$E] of var $$F: x);

predicate round_robin(array [int] of var bool: nbhs);

predicate basic_lns(var bool: nbh);

%% experimental.mzn
annotation goal_hierarchy(array [int] of ann);

annotation min_goal(var int: x);
annotation min_goal(var float: x);

annotation int_min_goal(var int: x);

annotation float_min_goal(var float: x);

annotation max_goal(var int: x);
annotation max_goal(var float: x);

annotation int_max_goal(var int: x);

annotation float_max_goal(var float: x);

annotation sat_goal(var bool: b);
