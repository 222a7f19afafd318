%% output/array2d_bool.mzn
function int: mzn_num_digits(int: x);

function string: show_array2d_bool(array [int, int] of var bool: x) :: native :: output_only;
function string: show_array2d_bool(array [int, int] of bool: x);

%% output/gantt.mzn
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur, array [$$T] of string: name) :: native :: output_only;
function string: show_gantt(array [$$T] of int: start, array [$$T] of int: dur, array [$$T] of string: name);
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur) :: native :: output_only;
function string: show_gantt(array [$$T] of int: start, array [$$T] of int: dur);

%% output.mzn
include "output/gantt.mzn";
include "output/array2d_bool.mzn";
