% A global's requirement on bounds is an error only while MiniZinc is sure to have those bounds.
% values
include "globals.mzn";
array [1..2] of var 0..9: start;
array [1..2] of var -1..3: narrowed;
array [1..2] of var -1..3: mended;
constraint forall(i in 1..2)(mended[i] >= 0 /\ narrowed[i] <= 2);
constraint cumulative(start, mended, [1, 1], 2);
constraint cumulative(start, narrowed, [1, 1], 2); % warning: unmet-requirement; may be -1
