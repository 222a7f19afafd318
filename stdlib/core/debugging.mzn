%% stdlib/stdlib_debug.mzn
function any $T: assert(bool: b, string: msg, any $T: x) :: native;
function array [$U] of any $T: assert(bool: b, string: msg, array [$U] of any $T: x) :: native;
function bool: assert(bool: b, string: msg) :: native;

function bool: assert_dbg(bool: b, string: msg) :: native;

function any $T: trace(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace(string: msg, array [$U] of any $T: x) :: native;
function bool: trace(string: msg) :: native;

function any $T: trace_exp(any $T: x) :: native;
function array [$U] of any $T: trace_exp(array [$U] of any $T: x) :: native;

function bool: trace_dbg(string: msg) :: native;

function any $T: trace_to_section(string: section, string: msg, any $T: x);
function array [$U] of any $T: trace_to_section(string: section, string: msg, array [$U] of any $T: x);
function bool: trace_to_section(string: section, string: msg);

function bool: trace_to_json_section(string: section, opt $T: x);
function bool: trace_to_json_section(string: section, array [$U] of opt $T: x);

function bool: mzn_trace_to_section(string: section, string: x, bool: json) :: native;

function any $T: trace_stdout(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace_stdout(string: msg, array [$U] of any $T: x) :: native;
function bool: trace_stdout(string: msg) :: native;

function any $T: trace_logstream(string: msg, any $T: x) :: native;
function array [$U] of any $T: trace_logstream(string: msg, array [$U] of any $T: x) :: native;
function bool: trace_logstream(string: msg) :: native;

function string: logstream_to_string() :: native;

annotation mzn_break_here;

function ann: expression_name_dbg(string: s);

function bool: abort(string: msg) :: native;

bool: debug_mode;

test mzn_internal_check_debug_mode() :: native;
