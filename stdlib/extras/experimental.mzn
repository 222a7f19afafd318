% Experimental features: assumptions, black-box propagators, restart hooks and multiple objectives.

%% experimental/all.mzn
include "experimental/assume.mzn";
include "experimental/on_restart.mzn";

%% experimental/assume/fzn_assume.mzn
predicate fzn_assume(array [int] of var bool: b);

%% experimental/assume.mzn
include "experimental/assume/fzn_assume.mzn";

/** Solves with all of `b` taken as true, letting a capable solver name the ones to blame for failure. */
predicate assume(array [int] of var bool: b);

%% experimental/blackbox/fzn_blackbox.mzn
predicate fzn_blackbox(list of var int: int_input, list of var float: float_input, list of var int: int_output, list of var float: float_output);

%% experimental/blackbox/fzn_blackbox_bounds.mzn
predicate fzn_blackbox_bounds(list of var int: int_input, list of var float: float_input, list of int: flat_reason);

%% experimental/blackbox.mzn
include "experimental/blackbox/fzn_blackbox.mzn";
include "experimental/blackbox/fzn_blackbox_bounds.mzn";

/** Names the program `executable` that implements a black-box propagator. */
annotation blackbox_exec(string: executable, list of string: args);
function ann: blackbox_exec(string: executable);

/** Names the shared `library` that implements a black-box propagator. */
annotation blackbox_dll(string: library, list of string: args);
function ann: blackbox_dll(string: library);

function string: mzn_resolve_blackbox_source(string: name, bool: is_library) :: native;

/** Hands a declaration without a body to external code that runs once its arguments are fixed. */
annotation minizinc_value_propagator;

/** Hands a predicate without a body to external code that tightens the bounds of its arguments. */
annotation minizinc_bounds_propagator;

/** Has external code compute the output variables as soon as all the input variables are fixed. */
predicate blackbox(list of var int: int_input, list of var float: float_input, list of var int: int_output, list of var float: float_output);

enum PropBnd = {PR_LB, PR_UB};

function list of int: blackbox_flatten_literals(list of tuple(int, PropBnd): literals);

/** Has external code tighten the inputs' bounds as they change; `reason` says what each bound relies on. */
predicate blackbox_bounds(list of var int: int_input, list of var float: float_input, list of tuple(int, list of tuple(int, PropBnd), list of tuple(int, PropBnd)): reason);

/** A safe `reason` for `blackbox_bounds` in which each bound of `n` variables relies on all the bounds. */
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

/** Applies the predicate named `pred` each time the search restarts. */
annotation on_restart(string: pred);

/** How the previous restart ended, or `START` before the first one. */
enum STATUS = {START, UNKNOWN, UNSAT, SAT, OPT};

/** How the search that preceded this restart ended. */
function var STATUS: status();

/** Tells the solver that the search is finished, so it stops restarting. */
predicate complete();

predicate complete_reif(var bool: marker);

/** A number between `low` and `high`, drawn afresh at each restart. */
function var $$E: uniform_on_restart($$E: low, $$E: high);
/** A member of `S`, drawn afresh at each restart. */
function var $$E: uniform_on_restart(set of $$E: S);
/** A number between `low` and `high`, drawn afresh at each restart. */
function var float: uniform_on_restart(float: low, float: high);

/** The value `x` last had before this restart; reliable only once a solution has been found. */
function var bool: last_val(var bool: x);
function var float: last_val(var float: x);
function var $$E: last_val(var $$E: x);
function var opt $$E: last_val(var opt $$E: x);
function var set of $$E: last_val(var set of $$E: x);

/** The value `x` had in the most recent solution. */
function var bool: sol(var bool: x);
function var float: sol(var float: x);
function var $$E: sol(var $$E: x);
function var opt $$E: sol(var opt $$E: x);
function var set of $$E: sol(var set of $$E: x);
function array [$$E] of var bool: sol(array [$$E] of var bool: x);
function array [$$E] of var float: sol(array [$$E] of var float: x);
function array [$$E] of var $$F: sol(array [$$E] of var $$F: x);

/** Applies the neighbourhoods `nbhs` in rotation, one for each restart. */
predicate round_robin(array [int] of var bool: nbhs);

/** Applies the neighbourhood `nbh` at every restart, but not in the initial search. */
predicate basic_lns(var bool: nbh);

%% experimental.mzn
/** Optimises the listed goals in priority order, the first mattering most. */
annotation goal_hierarchy(array [int] of ann);

/** A `goal_hierarchy` entry that minimises `x`. */
annotation min_goal(var int: x);
annotation min_goal(var float: x);

/** A `goal_hierarchy` entry that minimises the integer `x`. */
annotation int_min_goal(var int: x);

/** A `goal_hierarchy` entry that minimises the float `x`. */
annotation float_min_goal(var float: x);

/** A `goal_hierarchy` entry that maximises `x`. */
annotation max_goal(var int: x);
annotation max_goal(var float: x);

/** A `goal_hierarchy` entry that maximises the integer `x`. */
annotation int_max_goal(var int: x);

/** A `goal_hierarchy` entry that maximises the float `x`. */
annotation float_max_goal(var float: x);

/** A `goal_hierarchy` entry that tries to make `b` true. */
annotation sat_goal(var bool: b);
