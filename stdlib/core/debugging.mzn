% Assertions and tracing during compilation.

%% stdlib/stdlib_debug.mzn
/** Stops with the error `msg` unless `b` holds, and otherwise gives `x`. */
function any $T: assert(bool: b, string: msg, any $T: x) :: native;
function array [$U] of any $T: assert(bool: b, string: msg, array [$U] of any $T: x) :: native;
/** Stops with the error `msg` unless `b` holds, and otherwise gives true. */
function bool: assert(bool: b, string: msg) :: native;

/** An `assert` that is checked only when compiling with `--debug`. */
function bool: assert_dbg(bool: b, string: msg) :: native;

/** Prints `msg` during compilation and gives `x`. */
function any $T: trace(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace(string: msg, array [$U] of any $T: x) :: native;
/** Prints `msg` during compilation and gives true. */
function bool: trace(string: msg) :: native;

/** Prints the expression `x` during compilation and passes its value through. */
function any $T: trace_exp(any $T: x) :: native;
function array [$U] of any $T: trace_exp(array [$U] of any $T: x) :: native;
define function any $T: trace_exp(any $T: x) = x;
define function array [$U] of any $T: trace_exp(array [$U] of any $T: x) = x;

/** A `trace` that prints only when compiling with `--debug`. */
function bool: trace_dbg(string: msg) :: native;

/** Prints `msg` to the output section `section` during compilation and gives `x`. */
function any $T: trace_to_section(string: section, string: msg, any $T: x);
function array [$U] of any $T: trace_to_section(string: section, string: msg, array [$U] of any $T: x);
/** Prints `msg` to the output section `section` during compilation and gives true. */
function bool: trace_to_section(string: section, string: msg);
define function any $T: trace_to_section(string: section, string: msg, any $T: x) = x;
define test trace_to_section(string: section, string: msg) = true;

/** Prints `x` as JSON to the output section `section` during compilation and gives true. */
function bool: trace_to_json_section(string: section, opt $T: x);
function bool: trace_to_json_section(string: section, array [$U] of opt $T: x);

function bool: mzn_trace_to_section(string: section, string: x, bool: json) :: native;

/** Prints `msg` on standard output during compilation and gives `x`. */
function any $T: trace_stdout(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace_stdout(string: msg, array [$U] of any $T: x) :: native;
/** Prints `msg` on standard output during compilation and gives true. */
function bool: trace_stdout(string: msg) :: native;

/** Appends `msg` to the compiler's log stream and gives `x`. */
function any $T: trace_logstream(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace_logstream(string: msg, array [$U] of any $T: x) :: native;
/** Appends `msg` to the compiler's log stream and gives true. */
function bool: trace_logstream(string: msg) :: native;
define function any $T: trace_logstream(string: msg, any $T: x) = x;
define test trace_logstream(string: msg) = true;

/** Everything written to the compiler's log stream so far. */
function string: logstream_to_string() :: native;

/** Marks an expression as a breakpoint for someone debugging the MiniZinc compiler itself. */
annotation mzn_break_here;

/** An `expression_name` that takes effect only when compiling with `--debug`. */
function ann: expression_name_dbg(string: s);

/** Stops at once with the error `msg`. */
function bool: abort(string: msg) :: native;

/** Whether the model is being compiled with `--debug`. */
bool: debug_mode;

/** Asks the compiler whether `--debug` is on; models should read `debug_mode`. */
test mzn_internal_check_debug_mode() :: native;
