% Alternative file names that only include another global constraint's file.

%% alldifferent.mzn
include "all_different.mzn";

%% alldifferent_except.mzn
include "all_different_except.mzn";

%% alldifferent_except_0.mzn
include "all_different_except_0.mzn";

%% atleast.mzn
include "at_least.mzn";

%% atmost.mzn
include "at_most.mzn";

%% atmost1.mzn
include "at_most1.mzn";

%% regular_set.mzn
include "regular.mzn";
