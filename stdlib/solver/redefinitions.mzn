%% nosets.mzn
predicate mzn_reverse_map_var(var set of int: x);

function var set of int: reverse_map_ab2si(array [int] of var bool: b) :: native :: output_only;
function set of int: reverse_map_ab2si(array [int] of bool: b);

function array [int] of var bool: set2bools(var set of int: x);
function array [int] of var bool: set2bools(var set of int: x, set of int: ubx);
function array [int] of bool: set2bools(set of int: x);
function array [int] of bool: set2bools(set of int: x, set of int: ubx);

function var bool: set2bools_bit(var set of int: x, int: i);

predicate set_eq(var set of int: s, var set of int: t);

predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b);

predicate set_ne(var set of int: s, var set of int: t);

predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b);

predicate set_le(var set of int: s, var set of int: t);

predicate set_le_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_le_imp(var set of int: s, var set of int: t, var bool: b);

predicate set_lt(var set of int: s, var set of int: t);

predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b);

predicate set_subset(var set of int: s, var set of int: t);

predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b);

predicate set_superset(var set of int: s, var set of int: t);

predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b);

predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b);

function var set of int: set_intersect(var set of int: x, var set of int: y);

function var set of int: set_union(var set of int: x, var set of int: y);

function var set of int: set_diff(var set of int: x, var set of int: y);

function var set of int: set_symdiff(var set of int: x, var set of int: y);

predicate set_card(var set of int: s, var int: x);

predicate set_in(int: x, var set of int: s);
predicate set_in(var int: x, var set of int: s);

predicate set_in_reif(int: x, var set of int: s, var bool: b);
predicate set_in_reif(var int: x, var set of int: s, var bool: b);

predicate set_in_imp(int: x, var set of int: s, var bool: b);
predicate set_in_imp(var int: x, var set of int: s, var bool: b);

function array [int] of var bool: setarray2bools(array [int] of var set of int: x);

predicate array_var_set_element(var int: idx, array [int] of var set of int: xs, var set of int: y);

predicate array_set_element(var int: idx, array [int] of set of int: xs, var set of int: y);

function ann: set_search(array [int] of var set of $$E: x, ann: select, ann: choice, ann: explore);

function ann: warm_start(array [int] of var set of int: x, array [int] of set of int: v);

%% redefinitions-2.0.2.mzn
predicate symmetry_breaking_constraint(var bool: b);

predicate redundant_constraint(var bool: b);

predicate array_var_bool_element_nonshifted(var int: idx, array [int] of var bool: xs, var bool: y);

predicate array_var_int_element_nonshifted(var int: idx, array [int] of var int: xs, var int: y);

predicate array_var_float_element_nonshifted(var int: idx, array [int] of var float: xs, var float: y);

predicate array_var_set_element_nonshifted(var int: idx, array [int] of var set of int: xs, var set of int: y);

%% redefinitions-2.0.mzn
predicate bool_clause_reif(array [int] of var bool: xs, array [int] of var bool: ys, var bool: b);

predicate array_int_maximum(var int: m, array [int] of var int: xs);

predicate array_float_maximum(var float: m, array [int] of var float: xs);

predicate array_int_minimum(var int: m, array [int] of var int: xs);

predicate array_float_minimum(var float: m, array [int] of var float: xs);

%% redefinitions-2.1.1.mzn
function var $$E: min(var set of $$E: s);

function var $$E: max(var set of $$E: s);

%% redefinitions-2.1.mzn
predicate float_in(var float: x, float: l, float: u);

predicate float_dom(var float: x, array [int] of float: as);

%% redefinitions-2.2.1.mzn
predicate int_pow_fixed(var int: x, int: y, var int: z);

%% redefinitions-2.3.3.mzn
predicate float_set_in(var float: x, set of float: s);

%% redefinitions-2.5.2.mzn
predicate array_var_int_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var int: xs, var int: y);

predicate array_var_bool_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var bool: xs, var bool: y);

predicate array_var_float_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var float: xs, var float: y);

predicate array_var_set_element2d_nonshifted(var int: idx1, var int: idx2, array [int, int] of var set of int: xs, var set of int: y);

%% redefinitions-2.7.1.mzn
predicate float_ceil(var float: x, var int: y);

predicate float_floor(var float: x, var int: y);

predicate float_round(var float: x, var int: y);

%% redefinitions.mzn
