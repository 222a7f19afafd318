% The signatures of Gecode's own file, for a check where Gecode is not installed.

% Ways to pick a variable. Gecode 6 renamed `activity` to `action`.
annotation afc_min;
annotation afc_max;
annotation afc_size_min;
annotation afc_size_max;
annotation activity_min;
annotation activity_max;
annotation activity_size_min;
annotation activity_size_max;
annotation action_min;
annotation action_max;
annotation action_size_min;
annotation action_size_max;
annotation chb_min;
annotation chb_max;
annotation chb_size_min;
annotation chb_size_max;
annotation random;

/** The search for the variables that no other annotation covers. */
annotation int_default_search(ann: varsel, ann: valsel);
annotation bool_default_search(ann: varsel, ann: valsel);
annotation set_default_search(ann: varsel, ann: valsel);
annotation float_default_search(ann: varsel, ann: valsel);

/** Gives each variable one value, and never tries another. */
annotation int_assign(array [int] of var int: x, ann: a);

/** Large neighbourhood search that starts from the solution `y`. */
annotation relax_and_reconstruct(array [int] of var int: x, int: percentage, array [int] of int: y);

/** Each `l` neighbours in `x` have from `m` to `n` values in `S`, or equal to `b`. */
predicate among_seq(array [int] of var int: x, set of int: S, int: l, int: m, int: n);
predicate among_seq(array [int] of var bool: x, bool: b, int: l, int: m, int: n);

/** The successors `x` form one tour, whose steps cost `y` and `z` in all by the table `c`. */
predicate circuit_cost_array(array [int] of int: c, array [int] of var int: x, array [int] of var int: y, var int: z);
predicate circuit_cost(array [int] of int: c, array [int] of var int: x, var int: z);
predicate gecode_circuit_cost_array(array [int] of int: c, array [int] of var int: x, array [int] of var int: y, var int: z);
predicate gecode_circuit_cost(array [int] of int: c, array [int] of var int: x, var int: z);

predicate gecode_array_set_element_intersect(var set of int: x, array [int] of var set of int: y, var set of int: z);
predicate gecode_array_set_element_intersect_in(var set of int: x, array [int] of var set of int: y, var set of int: z, set of int: u);
predicate gecode_array_set_element_partition(var set of int: x, array [int] of var set of int: y, var set of int: z);

predicate gecode_schedule_unary(array [int] of var int: x, array [int] of int: p);
predicate gecode_schedule_unary_optional(array [int] of var int: x, array [int] of int: p, array [int] of var bool: m);
predicate gecode_schedule_cumulative_optional(array [int] of var int: start, array [int] of int: duration, array [int] of int: usage, array [int] of var bool: m, int: capacity);
