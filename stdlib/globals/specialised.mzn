% Older single-type forms of global constraints; models should use the overloaded names instead.

%% all_different_int.mzn
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_reif.mzn";

predicate all_different_int(array [int] of var int: x);

%% all_different_set.mzn
include "fzn_all_different_set.mzn";
include "fzn_all_different_set_reif.mzn";

predicate all_different_set(array [int] of var set of int: x);

%% all_equal_int.mzn
include "fzn_all_equal_int.mzn";
include "fzn_all_equal_int_reif.mzn";

predicate all_equal_int(array [$X] of var int: x);

%% all_equal_set.mzn
include "fzn_all_equal_set.mzn";
include "fzn_all_equal_set_reif.mzn";

predicate all_equal_set(array [$X] of var set of int: x);

%% analyse_all_different.mzn
predicate analyse_all_different(array [$X] of var opt $$E: x);

%% arg_max_bool.mzn
include "fzn_arg_max_bool.mzn";

predicate maximum_arg_bool(array [$$E] of var bool: x, var $$E: i);

%% arg_max_float.mzn
include "fzn_arg_max_float.mzn";

predicate maximum_arg_float(array [$$E] of var float: x, var $$E: i);

%% arg_max_int.mzn
include "fzn_arg_max_int.mzn";

predicate maximum_arg_int(array [$$E] of var int: x, var $$E: i);

%% arg_min_bool.mzn
include "fzn_arg_min_bool.mzn";

predicate minimum_arg_bool(array [$$E] of var bool: x, var $$E: i);

%% arg_min_float.mzn
include "fzn_arg_min_float.mzn";

predicate minimum_arg_float(array [$$E] of var float: x, var $$E: i);

%% arg_min_int.mzn
include "fzn_arg_min_int.mzn";

predicate minimum_arg_int(array [$$E] of var int: x, var $$E: i);

%% arg_sort_float.mzn
include "fzn_arg_sort_float.mzn";
include "fzn_arg_sort_float_reif.mzn";

predicate arg_sort_float(array [int] of var float: x, array [int] of var int: p);

%% arg_sort_int.mzn
include "fzn_arg_sort_int.mzn";
include "fzn_arg_sort_int_reif.mzn";

predicate arg_sort_int(array [$$E] of var int: x, array [int] of var $$E: p);
predicate arg_sort_int(array [$$E] of var int: x, array [int] of var $$E: p, var bool: b);

%% at_least_int.mzn
include "fzn_at_least_int.mzn";
include "fzn_at_least_int_reif.mzn";

predicate at_least_int(int: n, array [$X] of var $$E: x, $$E: v);

%% at_least_set.mzn
include "fzn_at_least_set.mzn";
include "fzn_at_least_set_reif.mzn";

predicate at_least_set(int: n, array [$X] of var set of $$E: x, set of $$E: v);

%% at_most_int.mzn
include "fzn_at_most_int.mzn";
include "fzn_at_most_int_reif.mzn";

predicate at_most_int(int: n, array [$X] of var $$E: x, $$E: v);

%% at_most_set.mzn
include "fzn_at_most_set.mzn";
include "fzn_at_most_set_reif.mzn";

predicate at_most_set(int: n, array [$X] of var set of $$E: x, set of $$E: v);

%% decreasing_bool.mzn

predicate decreasing_bool(array [$X] of var bool: x);

%% decreasing_float.mzn

predicate decreasing_float(array [$X] of var float: x);

%% decreasing_int.mzn

predicate decreasing_int(array [$X] of var int: x);

%% decreasing_set.mzn

predicate decreasing_set(array [$X] of var set of int: x);

%% element_bool.mzn
predicate element_bool(var $$E: i, array [$$E] of var bool: x, var bool: y);

%% element_float.mzn
predicate element_float(var $$E: i, array [$$E] of var float: x, var float: y);

%% element_int.mzn
predicate element_int(var $$E: i, array [$$E] of var $$T: x, var $$T: y);

%% element_set.mzn
predicate element_set(var $$E: i, array [$$E] of var set of $$T: x, var set of $$T: y);

%% exactly_int.mzn
include "fzn_exactly_int.mzn";
include "fzn_exactly_int_reif.mzn";

predicate exactly_int(int: n, array [$X] of var $$E: x, $$E: v);

%% exactly_set.mzn
include "fzn_exactly_set.mzn";
include "fzn_exactly_set_reif.mzn";

predicate exactly_set(int: n, array [$X] of var set of $$E: x, set of $$E: v);

%% increasing_bool.mzn
include "fzn_increasing_bool.mzn";
include "fzn_increasing_bool_reif.mzn";

predicate increasing_bool(array [$X] of var bool: x);

%% increasing_float.mzn
include "fzn_increasing_float.mzn";
include "fzn_increasing_float_reif.mzn";

predicate increasing_float(array [$X] of var float: x);

%% increasing_int.mzn
include "fzn_increasing_int.mzn";
include "fzn_increasing_int_reif.mzn";

predicate increasing_int(array [$X] of var int: x);

%% increasing_set.mzn
include "fzn_increasing_set.mzn";
include "fzn_increasing_set_reif.mzn";

predicate increasing_set(array [$X] of var set of int: x);

%% lex_chain_less_bool.mzn
include "fzn_lex_chain_less_bool.mzn";
include "fzn_lex_chain_less_bool_reif.mzn";

predicate lex_chain_less_bool(array [int, int] of var bool: a);

%% lex_chain_less_int.mzn
include "fzn_lex_chain_less_int.mzn";
include "fzn_lex_chain_less_int_reif.mzn";

predicate lex_chain_less_int(array [int, int] of var int: a);

%% lex_chain_lesseq_bool.mzn
include "fzn_lex_chain_lesseq_bool.mzn";
include "fzn_lex_chain_lesseq_bool_reif.mzn";

predicate lex_chain_lesseq_bool(array [int, int] of var bool: a);

%% lex_chain_lesseq_int.mzn
include "fzn_lex_chain_lesseq_int.mzn";
include "fzn_lex_chain_lesseq_int_reif.mzn";

predicate lex_chain_lesseq_int(array [int, int] of var int: a);

%% lex_less_bool.mzn
include "lex_less.mzn";
include "fzn_lex_less_bool.mzn";
include "fzn_lex_less_bool_reif.mzn";

predicate lex_less_bool(array [int] of var bool: x, array [int] of var bool: y);

predicate lex_lt_bool(array [int] of var bool: x, array [int] of var bool: y);

%% lex_less_float.mzn
include "lex_less.mzn";
include "fzn_lex_less_float.mzn";
include "fzn_lex_less_float_reif.mzn";

predicate lex_less_float(array [int] of var float: x, array [int] of var float: y);

predicate lex_lt_float(array [int] of var float: x, array [int] of var float: y);

%% lex_less_int.mzn
include "lex_less.mzn";
include "fzn_lex_less_int.mzn";
include "fzn_lex_less_int_reif.mzn";

predicate lex_less_int(array [int] of var int: x, array [int] of var int: y);

predicate lex_lt_int(array [int] of var int: x, array [int] of var int: y);

%% lex_less_set.mzn
include "lex_less.mzn";
include "fzn_lex_less_set.mzn";
include "fzn_lex_less_set_reif.mzn";

predicate lex_less_set(array [int] of var set of int: x, array [int] of var set of int: y);

predicate lex_lt_set(array [int] of var set of int: x, array [int] of var set of int: y);

%% lex_lesseq_bool.mzn
include "fzn_lex_lesseq_bool.mzn";
include "fzn_lex_lesseq_bool_reif.mzn";

predicate lex_lesseq_bool(array [int] of var bool: x, array [int] of var bool: y);

predicate lex_leq_bool(array [int] of var bool: x, array [int] of var bool: y);

%% lex_lesseq_float.mzn
include "fzn_lex_lesseq_float.mzn";
include "fzn_lex_lesseq_float_reif.mzn";

predicate lex_lesseq_float(array [int] of var float: x, array [int] of var float: y);

predicate lex_leq_float(array [int] of var float: x, array [int] of var float: y);

%% lex_lesseq_int.mzn
include "fzn_lex_lesseq_int.mzn";
include "fzn_lex_lesseq_int_reif.mzn";

predicate lex_lesseq_int(array [int] of var int: x, array [int] of var int: y);

predicate lex_leq_int(array [int] of var int: x, array [int] of var int: y);

%% lex_lesseq_set.mzn
include "fzn_lex_lesseq_set.mzn";
include "fzn_lex_lesseq_set_reif.mzn";

predicate lex_lesseq_set(array [int] of var set of int: x, array [int] of var set of int: y);

predicate lex_leq_set(array [int] of var set of int: x, array [int] of var set of int: y);

%% member_bool.mzn
include "fzn_member_bool.mzn";
include "fzn_member_bool_reif.mzn";

predicate member_bool(array [int] of var bool: x, var bool: y);

%% member_float.mzn
include "fzn_member_float.mzn";
include "fzn_member_float_reif.mzn";

predicate member_float(array [int] of var float: x, var float: y);

%% member_int.mzn
include "fzn_member_int.mzn";
include "fzn_member_int_reif.mzn";

predicate member_int(array [int] of var $$E: x, var $$E: y);

%% member_set.mzn
include "fzn_member_set.mzn";
include "fzn_member_set_reif.mzn";

predicate member_set(array [int] of var set of $$E: x, var set of $$E: y);

%% set_member.mzn
include "fzn_set_member.mzn";
include "fzn_set_member_reif.mzn";

predicate set_member(var set of $$E: x, var $$E: y);

%% table_bool.mzn
include "fzn_table_bool.mzn";
include "fzn_table_bool_reif.mzn";

predicate table_bool(array [$$E] of var bool: x, array [int, $$E] of bool: t);

%% table_int.mzn
include "fzn_table_int.mzn";
include "fzn_table_int_reif.mzn";

predicate table_int(array [$$E] of var int: x, array [int, $$E] of int: t);

%% value_precede_chain_int.mzn
include "fzn_value_precede_chain_int.mzn";
include "fzn_value_precede_chain_int_reif.mzn";

predicate value_precede_chain_int(array [int] of int: c, array [int] of var int: x);

%% value_precede_chain_set.mzn
include "fzn_value_precede_chain_set.mzn";
include "fzn_value_precede_chain_set_reif.mzn";

predicate value_precede_chain_set(array [int] of int: c, array [int] of var set of int: x);

%% value_precede_int.mzn
include "fzn_value_precede_int.mzn";
include "fzn_value_precede_int_reif.mzn";

predicate value_precede_int($$E: s, $$E: t, array [int] of var $$E: x);

%% value_precede_set.mzn
include "fzn_value_precede_set.mzn";
include "fzn_value_precede_set_reif.mzn";

predicate value_precede_set($$E: s, $$E: t, array [int] of var set of $$E: x);
