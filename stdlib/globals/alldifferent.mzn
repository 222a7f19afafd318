%% all_different.mzn
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_all_different_int_reif.mzn";
include "fzn_all_different_set.mzn";
include "fzn_all_different_set_reif.mzn";
include "fzn_alldifferent_except.mzn";
include "fzn_alldifferent_except_reif.mzn";
include "analyse_all_different.mzn";

predicate fzn_all_different_int(array [int] of var int: xs) :: native;

predicate fzn_all_different_int_opt(array [int] of var opt int: xs) :: native;

predicate fzn_all_different_set(array [int] of var set of int: xs) :: native;

predicate fzn_alldifferent_except(array [int] of var int: xs, set of int: except) :: native;

predicate all_different(array [$X] of var $$E: xs, set of $$E: except = {});
predicate all_different(array [$X] of var set of $$E: xs);
predicate all_different(array [$X] of var opt $$E: xs);

predicate alldifferent(array [$X] of var $$E: xs, set of $$E: except = {});
predicate alldifferent(array [$X] of var set of $$E: xs);
predicate alldifferent(array [$X] of var opt $$E: xs);

%% all_different_except.mzn
include "all_different.mzn";

predicate all_different_except(array [$X] of var $$E: xs, set of $$E: except);

predicate alldifferent_except(array [$X] of var $$E: xs, set of $$E: except);

%% all_different_except_0.mzn
include "all_different.mzn";

predicate all_different_except_0(array [$X] of var int: xs);

predicate alldifferent_except_0(array [$X] of var int: xs);

%% all_disjoint.mzn
include "fzn_all_disjoint.mzn";
include "fzn_all_disjoint_reif.mzn";

predicate fzn_all_disjoint(array [int] of var set of int: xs) :: native;

predicate all_disjoint(array [$X] of var set of $$E: xs);

%% all_equal.mzn
include "fzn_all_equal_int.mzn";
include "fzn_all_equal_int_reif.mzn";
include "fzn_all_equal_set.mzn";
include "fzn_all_equal_set_reif.mzn";

predicate fzn_all_equal_int(array [int] of var int: xs) :: native;

predicate fzn_all_equal_set(array [int] of var set of int: xs) :: native;

predicate all_equal(array [$X] of var $$E: xs);
predicate all_equal(array [$X] of var set of $$E: xs);

%% nvalue.mzn
include "fzn_nvalue.mzn";
include "fzn_nvalue_reif.mzn";

predicate fzn_nvalue(var int: n, array [int] of var int: xs) :: native;

predicate nvalue(var int: n, array [$X] of var $$E: xs);
predicate nvalue(var int: n, array [$X] of var opt $$E: xs);

%% nvalue_fn.mzn
include "nvalue.mzn";

function var int: nvalue(array [$X] of var $$E: xs);
function var int: nvalue(array [$X] of var opt $$E: xs);

%% symmetric_all_different.mzn
include "analyse_all_different.mzn";
include "fzn_symmetric_all_different.mzn";
include "fzn_symmetric_all_different_reif.mzn";

predicate fzn_symmetric_all_different(array [int] of var int: xs) :: native;

predicate symmetric_all_different(array [int] of var int: xs);
