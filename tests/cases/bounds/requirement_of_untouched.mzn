% values
include "cumulative.mzn";
array [1..2] of var 0..9: start;
array [1..2] of var -1..3: length_of;
constraint cumulative(start, length_of, [1, 1], 2); % error: unmet-requirement; may be -1 at index 1
