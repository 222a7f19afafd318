% Text drawings of solutions for use in output items.

%% output/array2d_bool.mzn
function int: mzn_num_digits(int: x);
define function int: mzn_num_digits(int: x) = string_length(show(x));

/** Draws the Boolean matrix `x` in text as a grid of filled and empty cells. */
function string: show_array2d_bool(array [int, int] of var bool: x) :: native :: output_only;
function string: show_array2d_bool(array [int, int] of bool: x);

%% output/gantt.mzn
/** Draws a text Gantt chart of tasks that begin at `start`, last `dur` and are labelled `name`. */
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur, array [$$T] of string: name) :: native :: output_only;
function string: show_gantt(array [$$T] of int: start, array [$$T] of int: dur, array [$$T] of string: name);
/** Draws a text Gantt chart of tasks that begin at `start` and last `dur`. */
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur) :: native :: output_only;
function string: show_gantt(array [$$T] of int: start, array [$$T] of int: dur);

%% output.mzn
include "output/gantt.mzn";
include "output/array2d_bool.mzn";
