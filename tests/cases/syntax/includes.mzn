% A file may be included twice, and one that is not found is the only error.
include "table.mzn";
include "table.mzn";
include "no_such_helpers.mzn"; % error: include-not-found; no_such_helpers.mzn
constraint helper_from_that_file(3);
