%% stdlib/stdlib_ann.mzn
annotation empty_annotation;

annotation promise_total;

annotation maybe_partial;

annotation add_to_output;

function ann: 'output'(any $T: x :: annotated_expression) :: native;
function ann: 'output'(array [$U] of any $T: x :: annotated_expression) :: native;

annotation no_output;

annotation output_only;

annotation mzn_check_var;

annotation mzn_check_enum_var(array [int] of set of int: x);

annotation mzn_expression_name(string: n);

annotation mzn_constraint_name(string: n);

function ann: mzn_output_section(string: s);
function ann: mzn_output_section(ann: x);
annotation mzn_output_section(string: s, bool: json);

function ann: json_section(string: s);

annotation mzn_deprecated(string: version, string: explanation);

function any $T: mzn_deprecate(string: name, string: version, string: msg, any $T: x) :: native;
function array [$U] of any $T: mzn_deprecate(string: name, string: version, string: msg, array [$U] of any $T: x) :: native;

annotation is_defined_var;

annotation computed_domain;

annotation var_is_introduced;

function ann: defines_var(any $T: c) :: native;
function ann: defines_var(array [$U] of any $T: arr) :: native;

function ann: output_array(array [$U] of set of int: a) :: native;

annotation output_var;

annotation is_reverse_map;

annotation doc_comment(string: s);

annotation mzn_path(string: s);

annotation expression_name(string: s);

annotation constraint_name(string: s);

annotation mzn_rhs_from_assignment;

annotation domain_change_constraint;

annotation no_cse;

annotation promise_commutative;

annotation annotated_expression;

annotation mzn_add_annotated_expression(int: idx);

annotation cache_result;

ann: domain_propagation;

ann: bounds_propagation;

annotation value_propagation;

annotation domain;

annotation bounds;

annotation seq_search(array [int] of ann: s);

annotation int_search(array [int] of var int: x, ann: select, ann: choice, ann: explore);
function ann: int_search(array [$X] of var $$E: x, ann: select, ann: choice, ann: explore) :: native;
function ann: int_search(array [$X] of var $$E: x, ann: select, ann: choice);
function ann: int_search(array [$X] of var opt $$E: x, ann: select, ann: choice, ann: explore);
function ann: int_search(array [$X] of var opt $$E: x, ann: select, ann: choice);

annotation bool_search(array [int] of var bool: x, ann: select, ann: choice, ann: explore);
function ann: bool_search(array [$X] of var bool: x, ann: select, ann: choice, ann: explore) :: native;
function ann: bool_search(array [$X] of var bool: x, ann: select, ann: choice);
function ann: bool_search(array [$X] of var opt bool: x, ann: select, ann: choice, ann: explore);
function ann: bool_search(array [$X] of var opt bool: x, ann: select, ann: choice);

annotation float_search(array [int] of var float: x, float: prec, ann: select, ann: choice, ann: explore);
function ann: float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice, ann: explore) :: native;
function ann: float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice);
function ann: float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice, ann: explore);
function ann: float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice);

annotation set_search(array [int] of var set of int: x, ann: select, ann: choice, ann: explore);
function ann: set_search(array [$X] of var set of $$E: x, ann: select, ann: choice, ann: explore) :: native;
function ann: set_search(array [$X] of var set of $$E: x, ann: select, ann: choice);

annotation input_order;

annotation first_fail;

annotation anti_first_fail;

annotation smallest;

annotation largest;

annotation occurrence;

annotation most_constrained;

annotation max_regret;

annotation dom_w_deg;

annotation impact;

annotation indomain;

annotation indomain_min;

annotation indomain_max;

annotation indomain_middle;

annotation indomain_median;

annotation indomain_random;

annotation indomain_split;

annotation indomain_split_random;

annotation indomain_reverse_split;

annotation indomain_interval;

annotation outdomain_min;

annotation outdomain_max;

annotation outdomain_median;

annotation outdomain_random;

annotation complete;

annotation restart_luby(int: scale);

annotation restart_geometric(float: base, int: scale);

annotation restart_linear(int: scale);

annotation restart_constant(int: scale);

annotation restart_none;

annotation warm_start_array(array [int] of ann: w);

function ann: warm_start(array [$X] of var bool: x, array [$X] of bool: v) :: native;
function ann: warm_start(array [int] of var bool: x, array [int] of bool: v) :: native;
function ann: warm_start(array [$X] of var $$E: x, array [$X] of $$E: v) :: native;
function ann: warm_start(array [int] of var $$E: x, array [int] of $$E: v) :: native;
function ann: warm_start(array [$X] of var float: x, array [$X] of float: v) :: native;
function ann: warm_start(array [int] of var float: x, array [int] of float: v) :: native;
function ann: warm_start(array [$X] of var set of $$E: x, array [$X] of set of $$E: v) :: native;
function ann: warm_start(array [int] of var set of int: x, array [int] of set of int: v) :: native;
function ann: warm_start(array [int] of var bool: x, array [int] of opt bool: v);
function ann: warm_start(array [int] of var int: x, array [int] of opt int: v);
function ann: warm_start(array [int] of var float: x, array [int] of opt float: v);
function ann: warm_start(array [int] of var set of int: x, array [int] of opt set of int: v);

annotation relax_and_reconstruct(array [int] of var int: x, int: p);

annotation ctx_root;

annotation ctx_pos;

annotation ctx_neg;

annotation ctx_mix;

predicate symmetry_breaking_constraint(var bool: b) :: native;

predicate redundant_constraint(var bool: b) :: native;

predicate implied_constraint(var bool: b) :: native;

annotation promise_ctx_monotone;

annotation promise_ctx_antitone;

annotation mzn_internal_representation;

annotation mzn_evaluate_once;
