% Annotations for search, propagation, output and the compiler's own bookkeeping.

%% stdlib/stdlib_ann.mzn
/** A placeholder that has no effect, for places where an annotation is required. */
annotation empty_annotation;

/** Promises that a function is defined for all arguments, so its body compiles in the root context. */
annotation promise_total;

/** Silences the warning given when this expression turns out to be undefined. */
annotation maybe_partial;

/** Includes this variable in the automatically generated output. */
annotation add_to_output;

/** Includes this variable in the output that is generated when a model has no output item. */
function ann: 'output'(any $T: x :: annotated_expression) :: native;
function ann: 'output'(array [$U] of any $T: x :: annotated_expression) :: native;

/** Leaves this variable out of the automatically generated output. */
annotation no_output;

/** Marks a declaration that is evaluated only when a solution is printed. */
annotation output_only;

/** Marks a variable whose value the solution checker needs. */
annotation mzn_check_var;

/** Marks a variable that the solution checker needs, recording its enums in `x`. */
annotation mzn_check_enum_var(array [int] of set of int: x);

/** What the compiler makes of a string annotation `n` on an expression. */
annotation mzn_expression_name(string: n);

/** What the compiler makes of a string annotation `n` on a constraint item. */
annotation mzn_constraint_name(string: n);

/** What the compiler makes of the section name on an output item. */
function ann: mzn_output_section(string: s);
function ann: mzn_output_section(ann: x);
annotation mzn_output_section(string: s, bool: json);

/** Sends an output item, as JSON, to the section named `s`. */
function ann: json_section(string: s);

/** Makes calls to a function warn that it was deprecated in `version`, citing `explanation`. */
annotation mzn_deprecated(string: version, string: explanation);

function any $T: mzn_deprecate(string: name, string: version, string: msg, any $T: x) :: native;
function array [$U] of any $T: mzn_deprecate(string: name, string: version, string: msg, array [$U] of any $T: x) :: native;

/** In FlatZinc, marks a variable whose value some constraint computes from others. */
annotation is_defined_var;

/** In FlatZinc, marks a domain that was inferred, so a solver need not enforce it. */
annotation computed_domain;

/** In FlatZinc, marks a variable created by the compiler rather than the modeller. */
annotation var_is_introduced;

/** Marks a constraint as the one that computes the given variable or variables. */
function ann: defines_var(any $T: c) :: native;
function ann: defines_var(array [$U] of any $T: arr) :: native;

/** In FlatZinc, asks the solver to print this array with the index sets `a`. */
function ann: output_array(array [$U] of set of int: a) :: native;

/** In FlatZinc, asks the solver to print this variable. */
annotation output_var;

/** Marks an expression that rebuilds a model variable from its solver-level encoding. */
annotation is_reverse_map;

/** Holds the text `s` of a declaration's documentation comment. */
annotation doc_comment(string: s);

/** Records in `s` which part of the source a FlatZinc variable or constraint came from. */
annotation mzn_path(string: s);

/** Labels an expression as `s` for messages and tools. */
annotation expression_name(string: s);

/** Labels a constraint as `s` for messages and tools. */
annotation constraint_name(string: s);

/** The compiler's mark on a declaration whose value came from a separate assignment. */
annotation mzn_rhs_from_assignment;

/** The compiler's mark on a constraint that spells out a narrowing of a domain. */
annotation domain_change_constraint;

/** Stops identical calls to this function from sharing one result, so each is compiled afresh. */
annotation no_cse;

/** Promises that argument order does not matter, so reordered calls can share one result. */
annotation promise_commutative;

/** Marks the parameter of an annotation that receives the expression being annotated. */
annotation annotated_expression;

/** The compiler's note that argument `idx` of an annotation receives the annotated expression. */
annotation mzn_add_annotated_expression(int: idx);

/** Makes the compiler remember this function's results instead of evaluating repeated calls. */
annotation cache_result;

/** Asks the solver to prune every value that this constraint cannot support. */
ann: domain_propagation;

/** Asks the solver to tighten only the variables' bounds for this constraint. */
ann: bounds_propagation;

/** Asks the solver to propagate this constraint only as its variables become fixed. */
annotation value_propagation;

/** The older spelling of `domain_propagation`, due to be deprecated in its favour. */
annotation domain;

/** The older spelling of `bounds_propagation`, due to be deprecated in its favour. */
annotation bounds;

/** Runs the searches in `s` one after another. */
annotation seq_search(array [int] of ann: s);

/** Branches on the integers `x`, picking variables by `select` and values by `choice`. */
annotation int_search(array [int] of var int: x, ann: select, ann: choice, ann: explore);
function ann: int_search(array [$X] of var $$E: x, ann: select, ann: choice, ann: explore) :: native;
function ann: int_search(array [$X] of var $$E: x, ann: select, ann: choice);
function ann: int_search(array [$X] of var opt $$E: x, ann: select, ann: choice, ann: explore);
function ann: int_search(array [$X] of var opt $$E: x, ann: select, ann: choice);

/** Branches on the Booleans `x`, picking variables by `select` and values by `choice`. */
annotation bool_search(array [int] of var bool: x, ann: select, ann: choice, ann: explore);
function ann: bool_search(array [$X] of var bool: x, ann: select, ann: choice, ann: explore) :: native;
function ann: bool_search(array [$X] of var bool: x, ann: select, ann: choice);
function ann: bool_search(array [$X] of var opt bool: x, ann: select, ann: choice, ann: explore);
function ann: bool_search(array [$X] of var opt bool: x, ann: select, ann: choice);

/** Branches on the floats `x` to precision `prec`, picking variables by `select` and values by `choice`. */
annotation float_search(array [int] of var float: x, float: prec, ann: select, ann: choice, ann: explore);
function ann: float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice, ann: explore) :: native;
function ann: float_search(array [$X] of var float: x, float: prec, ann: select, ann: choice);
function ann: float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice, ann: explore);
function ann: float_search(array [$X] of var opt float: x, float: prec, ann: select, ann: choice);

/** Branches on the sets `x`, picking variables by `select` and members by `choice`. */
annotation set_search(array [int] of var set of int: x, ann: select, ann: choice, ann: explore);
function ann: set_search(array [$X] of var set of $$E: x, ann: select, ann: choice, ann: explore) :: native;
function ann: set_search(array [$X] of var set of $$E: x, ann: select, ann: choice);

/** Variable selection: take them in the order listed. */
annotation input_order;

/** Variable selection: fewest remaining values first. */
annotation first_fail;

/** Variable selection: most remaining values first. */
annotation anti_first_fail;

/** Variable selection: lowest lower bound first. */
annotation smallest;

/** Variable selection: highest upper bound first. */
annotation largest;

/** Variable selection: involved in the most constraints first. */
annotation occurrence;

/** Variable selection: like `first_fail`, with `occurrence` to settle ties. */
annotation most_constrained;

/** Variable selection: widest gap between its two lowest values first. */
annotation max_regret;

/** Variable selection: weighs domain size against how often the variable's constraints have failed. */
annotation dom_w_deg;

/** Variable selection: prefer those whose past branchings pruned the most. */
annotation impact;

/** Value choice: try each value from lowest to highest. */
annotation indomain;

/** Value choice: try the lowest value first. */
annotation indomain_min;

/** Value choice: try the highest value first. */
annotation indomain_max;

/** Value choice: try the value nearest the midpoint of the bounds first. */
annotation indomain_middle;

/** Value choice: try the median of the remaining values first. */
annotation indomain_median;

/** Value choice: try a value picked at random. */
annotation indomain_random;

/** Value choice: halve the domain and try the lower half first. */
annotation indomain_split;

/** Value choice: halve the domain and try a half picked at random first. */
annotation indomain_split_random;

/** Value choice: halve the domain and try the upper half first. */
annotation indomain_reverse_split;

/** Value choice: try the first unbroken run of values, or halve a domain that has no holes. */
annotation indomain_interval;

/** Value choice: first rule out the lowest value. */
annotation outdomain_min;

/** Value choice: first rule out the highest value. */
annotation outdomain_max;

/** Value choice: first rule out the median value. */
annotation outdomain_median;

/** Value choice: first rule out a value picked at random. */
annotation outdomain_random;

/** Exploration strategy: search the whole tree. */
annotation complete;

/** Restarts the search at limits of `scale` times the Luby sequence 1, 1, 2, 1, 1, 2, 4 and so on. */
annotation restart_luby(int: scale);

/** Restarts the search at a limit that begins at `scale` and is multiplied by `base` each time. */
annotation restart_geometric(float: base, int: scale);

/** Restarts the search at a limit that begins at `scale` and grows by `scale` each time. */
annotation restart_linear(int: scale);

/** Restarts the search at the same limit, `scale`, every time. */
annotation restart_constant(int: scale);

/** Turns restarts off. */
annotation restart_none;

/** Groups the warm starts `w` into one annotation, keeping their order. */
annotation warm_start_array(array [int] of ann: w);

/** Suggests the values `v` to the solver as a first guess for the variables `x`. */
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
define function ann: warm_start(array [$X] of any $T: x, array [$X] of any $U: v) =
  assert(index_sets_agree(v, x), "`v` has other index sets than `x`, with \(length(v)) elements for \(length(x))", empty_annotation);

/** Large neighbourhood search: each restart keeps about `p` percent of `x` at their best known values. */
annotation relax_and_reconstruct(array [int] of var int: x, int: p);

/** The compiler's mark on an expression that must hold unconditionally. */
annotation ctx_root;

/** The compiler's mark on an expression whose being true can only help satisfy the model. */
annotation ctx_pos;

/** The compiler's mark on an expression whose being false can only help satisfy the model. */
annotation ctx_neg;

/** The compiler's mark on an expression that may be needed either true or false. */
annotation ctx_mix;

/** Posts `b` as a constraint that only removes symmetric solutions, so a solver may drop it. */
predicate symmetry_breaking_constraint(var bool: b) :: native;

/** Posts `b` as a constraint that the others already imply, so a solver may drop it. */
predicate redundant_constraint(var bool: b) :: native;

/** Another name for `redundant_constraint`. */
predicate implied_constraint(var bool: b) :: native;

annotation promise_ctx_monotone;

annotation promise_ctx_antitone;

annotation mzn_internal_representation;

annotation mzn_evaluate_once;
